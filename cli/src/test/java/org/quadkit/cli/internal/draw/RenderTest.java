package org.quadkit.cli.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.collect.ObjectArrays;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.cli.Run;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;

class RenderTest {
    private static byte[] usual;

    @TempDir
    Path dir;

    @BeforeAll
    static void renderWithNoOptions(@TempDir Path folder) throws IOException {
        usual = renderInto(folder);
    }

    @Test
    void writesAnIndexedPngOfTheSizeAskedFor() throws IOException {
        Image image = Images.read("out.png", usual, Warnings.IGNORE);

        assertThat(image.width()).isEqualTo(97);
        assertThat(image.height()).isEqualTo(61);
        assertThat(image.indices()).isPresent();
        assertThat(Arrays.stream(image.argb()).distinct()).hasSizeGreaterThan(32);
    }

    @Test
    void demoDrawsTheBundledMap() throws IOException {
        Path file = dir.resolve("demo.png");

        Run run = Run.of("demo", "--size", "97x61", "-o", file);
        Run.of("render", Run.DEMO, "--size", "97x61", "--effect", "all", "-o", dir.resolve("all.png"));

        assertThat(run.out()).isEqualToIgnoringNewLines(file.toString());
        assertThat(file).hasSameBinaryContentAs(dir.resolve("all.png"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--pos -8,-16,70",
                "--angles -20,-45",
                "--fov 60",
                "--time 3.5",
                "--palette game",
                "--palette-range 0-31",
                "--filter nearest",
                "--mode heat",
                "--mode density",
                "--exposure 1",
                "--style 9",
                "--show wireframe,crosshair",
                "--split lightmap",
                "--color rgb565",
                "--mode lightmap",
                "--patch-error 64"
            })
    void anOptionChangesThePicture(String option) throws IOException {
        assertThat(render(option.split(" ", -1))).isNotEqualTo(usual);
    }

    @Test
    void theLaterOfTwoEffectOptionsWins() throws IOException {
        byte[] none = render("--no-effect", "all");
        assertThat(none).isNotEqualTo(usual).isEqualTo(render("--effect", "edge-aa", "--no-effect", "all"));
        assertThat(render("--no-effect", "all", "--effect", "Edge-AA")).isNotEqualTo(none);
        assertThat(render("--no-effect", "edge-aa,trilinear", "--effect", "trilinear", "--effect", "edge-aa"))
                .isEqualTo(usual);
        assertThat(render("--plain")).isEqualTo(render("--plain", "--no-effect", "all", "--effect", "trilinear"));
    }

    @Test
    void anUnknownEffectIsRefusedWithTheKnownOnes() {
        Run run = Run.of("render", Run.DEMO, "--effect", "bloom", "-o", dir.resolve("out.png"));
        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.errorLines()).singleElement().asString().contains("--effect", "'bloom'", "frame-blend");
    }

    @Test
    void threadsAndScalarCodeDoNotChangeThePicture() throws IOException {
        assertThat(render("--threads", "7")).isEqualTo(usual);
        assertThat(render("--threads", "1", "--scalar")).isEqualTo(usual);
    }

    @Test
    void aTableDrawsWhatItsRowsSayAndOneBadMapCostsOnlyItself() throws IOException {
        Path table = Files.writeString(dir.resolve("views.tsv"), """
                id,game,map,x,y,z,pitch,yaw,time
                first,quake3,demo,0,0,70,0,0,0
                lost,quake3,dmeo,0,0,70,0,0,0
                other,quake1,e1m1,0,0,70,0,0,0
                last,quake3,DEMO,-8,16,70,-5,45,2
                """.replace(',', '\t'));
        Path out = dir.resolve("shots");

        Run run = Run.of(
                "render", Run.DEMO, "--views", table, "--game", "quake3", "--size", "97x61", "-o", out, "--json");

        assertThat(run.exitCode()).isEqualTo(1);
        assertThat(run.errorLines()).singleElement().asString().endsWith("did you mean demo?");
        assertThat(run.json().getAsJsonArray("views")).hasSize(2);
        assertThat(run.json().getAsJsonArray("errors")).hasSize(1);
        assertThat(out.toFile().list()).containsExactlyInAnyOrder("first.png", "last.png");
        assertThat(out.resolve("last.png"))
                .hasBinaryContent(render("--pos", "-8,16,70", "--angles", "-5,45", "--time", "2"));
    }

    @Test
    void aTruncatedMapOrArchiveGetsOneErrorAndNoPicture() throws IOException {
        byte[] map;
        try (Archive demo = Archive.open(Run.DEMO)) {
            map = demo.find("maps/demo.bsp").orElseThrow().read();
        }
        for (byte[] whole : new byte[][] {map, Files.readAllBytes(Run.DEMO)}) {
            for (int length : new int[] {0, 3, 10, 200, whole.length / 2}) {
                Path cut = Files.write(dir.resolve("cut"), Arrays.copyOf(whole, length));

                Run run = Run.of("render", cut, "-o", dir.resolve("out.png"));

                assertThat(run.exitCode()).isEqualTo(2);
                // What is salvaged of an archive comes with warnings of its damage.
                assertThat(run.errorLines())
                        .allMatch(line -> line.contains("truncated"))
                        .filteredOn(line -> !line.startsWith("warning: " + cut))
                        .singleElement()
                        .asString()
                        .startsWith("quadkit: " + cut + ":");
                assertThat(dir.toFile().list()).containsExactly("cut");
            }
        }
    }

    @Test
    void neverWritesOverItsSource() throws IOException {
        Path source = Files.copy(Run.DEMO, dir.resolve("pack"));

        assertThat(Run.of("render", source, "-o", source).exitCode()).isEqualTo(2);
        assertThat(source).hasSameBinaryContentAs(Run.DEMO);
    }

    private byte[] render(String... options) throws IOException {
        return renderInto(dir, options);
    }

    private static byte[] renderInto(Path folder, String... options) throws IOException {
        Path file = folder.resolve("out.png");
        Run run = Run.of(Stream.concat(Stream.of("render", Run.DEMO, "--size", "97x61", "-o", file), Stream.of(options))
                .toArray());
        assertThat(run).isEqualTo(new Run(0, file + System.lineSeparator(), ""));
        return Files.readAllBytes(file);
    }

    @ParameterizedTest
    @CsvSource({
        "--samples 4, --samples: has no effect without --mode traced",
        "--color rgb888 --quantizer fwq, --quantizer: has no effect in direct colour",
        "--mode heat --exposure 1, --exposure: has no effect in this --mode",
        "--mode fullbright --style 1, --style: has no effect in this --mode"
    })
    void anOptionThatTheOthersLeaveIdleGetsAWarning(String options, String warning) {
        Run run = Run.of(ObjectArrays.concat(
                new Object[] {"render", Run.DEMO, "--size", "8x8", "-o", dir.resolve("a.png")},
                options.split(" ", -1),
                Object.class));

        assertThat(run.exitCode()).isZero();
        assertThat(run.errorLines()).containsExactly("warning: " + warning);
    }

    @Test
    void neverWritesOverItsPaletteOrThePictureThatItDraws() throws IOException {
        Path picture = Files.write(dir.resolve("a.png"), usual);

        assertThat(List.of(
                        Run.of("render", Run.DEMO, "--palette", picture, "-o", picture),
                        Run.of("render", dir, "a.png", "-o", picture)))
                .allSatisfy(run -> assertThat(run.err()).contains("is an input"));
        assertThat(picture).hasBinaryContent(usual);
    }

    @Test
    void aViewThatCannotBeWrittenCostsOnlyItself() throws IOException {
        Path table = Files.writeString(
                dir.resolve("views.csv"), "id,map,x,y,z,pitch,yaw\na,demo,0,0,0,0,0\nb,demo,0,0,0,0,0");
        Files.createDirectory(dir.resolve("a.png"));

        Run run = Run.of("render", Run.DEMO, "--views", table, "--game", "quake3", "--size", "8x8", "-o", dir);

        assertThat(run.exitCode()).isOne();
        assertThat(run.err()).contains("has no column 'game'", "a.png: cannot be written");
        assertThat(dir.resolve("b.png")).isNotEmptyFile();
    }
}
