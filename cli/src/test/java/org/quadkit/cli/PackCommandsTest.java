package org.quadkit.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;

/** The commands on the kept pack of version 1, whole and damaged. */
class PackCommandsTest {
    private static final Path PACK = RealData.root().resolve("testdata/version1.qpk");
    private static final Pattern JSON_NUMBER = Pattern.compile("(?<=[:,\\[] ?)-?\\d[\\d.E-]*");
    private static final List<String> ODD_NUMBERS = List.of("-1", "0", "2", "255", "70000", "1e38", "\"NaN\"", "[]");
    private static final int[] ODD_WORDS = {-1, 0, 2, 255, 70000, Integer.MIN_VALUE, 0x7e000000, 0x7fc00000};

    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "floor, '4,12,4', --time=0, 100, 100, 0",
        "floor, '4,12,4', --plain, 100, 100, 100",
        "yard, '32,16,40', --time=0, 32, 0, 12"
    })
    void showsItsFloors(String map, String eye, String option, int red, int green, int blue) throws IOException {
        Path png = dir.resolve("frame.png");
        Run run = Run.of(
                "render", PACK, map, "--pos", eye, "--angles", "90,0", "--fov", 10, "--size", "8x8", option, "-o", png);

        assertThat(run.err()).isEmpty();
        int[] pixels = read(png).argb();
        int[] wanted = {blue, green, red};
        for (int channel = 0; channel < 3; channel++) {
            int shift = 8 * channel;
            double mean = Arrays.stream(pixels)
                    .map(pixel -> pixel >> shift & 0xff)
                    .average()
                    .orElseThrow();
            assertThat(mean).as("channel %s", channel).isBetween(wanted[channel] - 12.0, wanted[channel] + 12.0);
        }
    }

    @Test
    void listsItsContentsUnderTheSourcesNames() {
        assertThat(Run.of("ls", PACK).out().lines())
                .contains("maps/floor.bsp", "progs/a.mdl", "art.wad/brick", "wall.tga", "README.txt")
                .doesNotContain("manifest.json", "sound/a.wav");
        assertThat(Run.of("ls", PACK, "--as-stored").out().lines()).contains("manifest.json");
    }

    @Test
    void saysWhatItHoldsAndWhatWasLeftOut() {
        assertThat(Run.of("info", PACK).out()).contains("floor, yard", "sound/a.wav (it is a WAV sound)");
        assertThat(Run.of("info", PACK, "floor").out()).contains("A floor");
        assertThat(Run.of("info", PACK, "progs/a.mdl").out()).contains("stand, run");
        assertThat(Run.of("info", PACK, "wall", "--json").json().get("width").getAsInt())
                .isEqualTo(4);
    }

    @Test
    void exportsAPictureWithItsIndices() throws IOException {
        Path png = dir.resolve("brick.png");

        assertThat(Run.of("export", PACK, "art.wad/brick", "-o", png).err()).isEmpty();
        assertThat(read(png).indices().orElseThrow()).hasSize(256).containsOnly(200);
    }

    @Test
    void exportsMapsAndModelsIntoAFolder() {
        assertThat(Run.of("export", PACK, "-o", dir).exitCode()).isZero();
        assertThat(List.of("maps/floor.glb", "maps/yard.glb", "progs/a.glb", "wall.png"))
                .allSatisfy(file -> assertThat(dir.resolve(file)).isNotEmptyFile());
    }

    @Test
    void checkFindsItWholeUntilAFileIsGone() throws IOException {
        Map<String, byte[]> entries = Specimen.unzip(Files.readAllBytes(PACK));
        entries.keySet().removeIf(name -> name.startsWith("models/"));
        Path damaged = Files.write(dir.resolve("damaged.qpk"), Specimen.zip(entries));
        Run run = Run.of("check", damaged);

        assertThat(Run.of("check", PACK, "--deep").out()).contains("with 2 maps: 0 errors, 0 warnings");
        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.out()).contains("maps/floor.bsp", "progs/a.spr", "the pack has no file models/");
        assertThat(Run.of("check", damaged, "yard").exitCode()).isZero();
    }

    @Test
    void aTruncatedPackIsNamed() throws IOException {
        Path cut = Files.write(dir.resolve("cut.qpk"), Arrays.copyOf(Files.readAllBytes(PACK), 5000));
        Run run = Run.of("render", cut, "floor", "-o", dir.resolve("frame.png"));

        assertThat(run.exitCode()).isNotZero();
        assertThat(run.errorLines()).singleElement().asString().contains("cut.qpk");
    }

    @Test
    void aChangedNumberGivesAFrameOrAnErrorThatNamesThePack() throws IOException {
        List<String> files = new ArrayList<>();
        try (Archive zip = Archive.open(PACK)) {
            for (Entry entry : zip.entries()) {
                files.addAll(List.of(entry.name(), TestArchives.text(entry)));
            }
        }
        var random = new Random(5);
        Set<Integer> exitCodes = new HashSet<>();
        for (int trial = 0; trial < Integer.getInteger("quadkit.trials", 60); trial++) {
            String[] damaged = files.toArray(String[]::new);
            int at = 2 * random.nextInt(damaged.length / 2);
            damaged[at + 1] = damaged[at].endsWith(".json")
                    ? withOddNumber(damaged[at + 1], random)
                    : withOddWord(damaged[at + 1], random);
            Path pack = TestArchives.zip(dir.resolve("damaged.qpk"), damaged);
            for (String name : List.of("floor", "yard")) {
                Run run = Run.of(
                        "render",
                        pack,
                        name,
                        "--pos=8,8,60",
                        "--angles=80,0",
                        "--size=32x24",
                        "--scalar",
                        "-o",
                        dir.resolve("frame.png"));
                exitCodes.add(run.exitCode());
                if (run.exitCode() != 0) {
                    assertThat(run.err())
                            .as("trial %s, %s", trial, damaged[at])
                            .contains("damaged.qpk")
                            .doesNotContain("Exception");
                }
            }
        }
        assertThat(exitCodes).hasSize(2);
    }

    private static String withOddNumber(String json, Random random) {
        List<MatchResult> numbers = JSON_NUMBER.matcher(json).results().toList();
        if (numbers.isEmpty()) {
            return json.substring(1);
        }
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        return json.substring(0, number.start())
                + ODD_NUMBERS.get(random.nextInt(ODD_NUMBERS.size()))
                + json.substring(number.end());
    }

    private static String withOddWord(String content, Random random) {
        ByteBuffer bytes = ByteBuffer.wrap(Arrays.copyOf(content.getBytes(ISO_8859_1), Math.max(4, content.length())));
        bytes.order(LITTLE_ENDIAN)
                .putInt(4 * random.nextInt(bytes.limit() / 4), ODD_WORDS[random.nextInt(ODD_WORDS.length)]);
        return new String(bytes.array(), ISO_8859_1);
    }

    private static Image read(Path png) throws IOException {
        return Images.read("frame", Files.readAllBytes(png), Warnings.IGNORE);
    }

    @Test
    void aBaseThatIsNotSearchedGetsAWarning(@TempDir Path folder) throws IOException {
        Path model = Files.write(folder.resolve("a.mdl"), Fixtures.mdl(0, Fixtures.skin(1)));
        Run.of("convert", model, "-o", folder.resolve("a.qpk"));

        assertThat(Run.of("check", folder.resolve("a.qpk"), "--base", folder).err())
                .contains("a.qpk: a pack takes nothing from other game data");
        assertThat(Run.of("info", model, "--base", folder).err()).contains("--base: has no effect without a NAME");
    }
}
