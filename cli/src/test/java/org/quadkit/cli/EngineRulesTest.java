package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;
import org.quadkit.formats.image.Palette;

/** What {@code pack} writes and {@code check} passes is what the engines load. */
class EngineRulesTest {
    @TempDir
    private Path dir;

    @ParameterizedTest
    @CsvSource({
        "progs.dat, 2048, ''",
        "progs.dat, 2049, errors",
        "readme.txt, 2049, warnings",
        "pics/a.txt, 4096, ''",
        "pics/a.txt, 4097, warnings",
        "liblist.gam, 4097, ''"
    })
    void eachGameHasItsLimitOfFiles(String sign, int count, String severity) throws IOException {
        List<String> files = new ArrayList<>(List.of(sign, "a"));
        IntStream.range(1, count).forEach(i -> files.addAll(List.of("sound/" + i + ".txt", "a")));
        Path pak = TestArchives.pak(dir.resolve("a.pak"), files.toArray(String[]::new));

        assertThat(findings(pak, "engine-limit").stream().map(line -> line.replaceFirst(" .*", "")))
                .containsExactlyElementsOf(severity.isEmpty() ? List.of() : List.of(severity));
    }

    @Test
    void packAndCheckKnowOfTooManyFiles() {
        Path pak = RealData.shared("cases/pak-2049-files/pak0.pak");
        Run.of("extract", pak, "-o", dir.resolve("mod"));

        assertThat(findings(pak, "engine-limit")).singleElement().asString().contains("2049 files", "2048");
        assertThat(Run.of("pack", dir.resolve("mod"), "-o", dir.resolve("a.pak"))
                        .err())
                .contains("2049 files", "2048");
        assertThat(Run.of("pack", dir.resolve("mod"), "-o", dir.resolve("a.pk3"))
                        .err())
                .isEmpty();
    }

    @Test
    void packAndCheckKnowOfCapitals() {
        Path mod = RealData.shared("cases/pak-upper-case/mod");
        Path pak = dir.resolve("a.pak");

        assertThat(Run.of("pack", mod, "-o", pak).err()).contains("does not find Maps/MyMap.bsp");
        assertThat(findings(pak, "name-case"))
                .singleElement()
                .asString()
                .startsWith("errors")
                .contains("Maps/MyMap.bsp");
        assertThat(findings(mod, "name-case")).singleElement().asString().startsWith("warnings");
    }

    @ParameterizedTest
    @CsvSource({"progs.dat, README.TXT, false", "progs.dat, sound/a.WAV, true", "pics/a.txt, Sound/a.wav, false"})
    void capitalsMatterOnlyInWhatQuakeLoads(String sign, String name, boolean warns) throws IOException {
        Path mod = TestArchives.folder(dir.resolve("mod"), sign, "a", name, "a");

        assertThat(Run.of("pack", mod, "-o", dir.resolve("a.pak")).err().contains(name))
                .isEqualTo(warns);
    }

    @Test
    void aQuakeMapMustSpellAModelAsItsFileIs() throws IOException {
        var game = new Fixtures(dir.resolve("mod"));
        game.put("progs/tree.mdl", Fixtures.mdl(0, Fixtures.skin(1)));
        game.put("maps/a.bsp", mapNaming("progs/Tree.mdl"));
        game.put("maps/b.bsp", mapNaming("progs/tree.mdl"));
        Path pak = dir.resolve("a.pak");
        Run.of("pack", game.game(), "-o", pak);

        assertThat(findings(game.game(), "name-case"))
                .singleElement()
                .asString()
                .contains("progs/Tree.mdl", "spelled progs/tree.mdl", "on Linux", "maps/a.bsp")
                .doesNotContain("maps/b.bsp");
        assertThat(findings(pak, "name-case")).singleElement().asString().contains("in the PAK");
        TestArchives.pak(
                game.game().resolve("pak0.pak"),
                "progs/Tree.mdl",
                TestArchives.text(game.game().resolve("progs/tree.mdl")));
        assertThat(findings(game.game(), "name-case")).allMatch(line -> line.startsWith("notes"));
    }

    @ParameterizedTest
    @CsvSource({"models/Skin.pcx, models/skin.pcx, 0", "models/skin.pcx, models/Skin.pcx, 1"})
    void quake2AlsoTriesALooseFileInLowerCase(String named, String file, int faults) throws IOException {
        var game = new Fixtures(dir.resolve("mod"));
        game.put("models/tris.md2", Fixtures.md2(named));
        game.put(file, Fixtures.pcx(1, 2));
        Path pak = dir.resolve("a.pak");
        Run.of("pack", game.game(), "-o", pak);

        assertThat(findings(game.game(), "name-case")).hasSize(faults);
        assertThat(findings(pak, "name-case")).isEmpty();
    }

    @Test
    void clearPixelsOfHalfLifeAreTheLastIndexAndBlue() throws IOException {
        Path wad = dir.resolve("a.wad");
        Path pictures = RealData.shared("cases/hl-pack-clear-colour/in");
        assertThat(Run.of("pack", pictures, "--wad3", "-o", wad).exitCode()).isZero();

        try (Archive lumps = Archive.open(wad);
                Archive sources = Archive.open(pictures)) {
            assertThat(sources.entries()).hasSize(3);
            for (Entry source : sources.entries()) {
                int[] argb = Images.read(source.name(), source.read(), Warnings.IGNORE)
                        .argb();
                Entry lump = lumps.find(source.name().replaceFirst("\\..*", "")).orElseThrow();
                Image texture = Images.read(lump, Palette.quake(), Warnings.IGNORE);
                byte[] indices = texture.indices().orElseThrow();

                assertThat(texture.palette().orElseThrow().rgb(255))
                        .as(source.name())
                        .isEqualTo(0x0000ff);
                assertThat(IntStream.range(0, argb.length).filter(i -> indices[i] == -1))
                        .as(source.name())
                        .isNotEmpty()
                        .containsExactlyElementsOf(IntStream.range(0, argb.length)
                                .filter(i -> argb[i] >>> 24 == 0 || argb[i] == 0xff0000ff)
                                .boxed()
                                .toList());
            }
        }
    }

    private static byte[] mapNaming(String model) {
        return new QuakeMapBuilder()
                .entity("classname", "worldspawn")
                .entity("classname", "misc_model", "model", model)
                .texture("wall", 1)
                .texInfo(0)
                .square(-1)
                .build();
    }

    /** Each after the name of its list. */
    private static List<String> findings(Path source, String kind) {
        var report = Run.of("check", source, "--json").json();
        return List.of("errors", "warnings", "notes").stream()
                .flatMap(severity -> report.getAsJsonArray(severity).asList().stream()
                        .map(JsonElement::getAsJsonObject)
                        .filter(finding -> finding.get("kind").getAsString().equals(kind))
                        .map(finding -> severity + " " + finding))
                .toList();
    }
}
