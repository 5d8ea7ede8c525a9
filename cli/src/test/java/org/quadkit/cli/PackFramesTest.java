package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.Conversion;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;

/** A pack, away from its game, draws what its source draws. */
class PackFramesTest {
    @TempDir
    Path dir;

    @ParameterizedTest
    @CsvSource({
        "data/quake1/id1, start, --no-models",
        "data/quake2/baseq2, lqdm3, --palette game",
        "data/halflife/valve, ndu, --quantizer nearest",
        "OpenArena, oa_dm1, --mode lightmap"
    })
    void aMapOfEachGameGivesTheSameFramesAndTheSameBytesTwice(String folder, String map, String more)
            throws IOException {
        Path game = folder.equals("OpenArena") ? RealData.openArena() : RealData.shared(folder);
        Path pack = convert(game, List.of(map), "first.qpk");

        assertThat(Files.mismatch(pack, convert(game, List.of(map), "second.qpk")))
                .isEqualTo(-1);
        for (String options : List.of("--time 1.3", "--plain", "--color rgb888", more)) {
            assertThat(frame(pack, map + " " + options)).as(options).isEqualTo(frame(game, map + " " + options));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "progs/armor.mdl, --skin 2",
        "progs/soldier.mdl, --animation 2 --time 0.25",
        "progs/s_explod.spr, --time 0.2",
        "gfx/conback.lmp, --filter nearest"
    })
    void aModelSpriteOrPictureAloneGivesTheSameFrames(String name, String options) throws IOException {
        Path source = dir.resolve("mod").resolve(name);
        Files.createDirectories(source.getParent());
        try (SearchPath game = SearchPath.open(RealData.shared("data/quake1/id1"), Warnings.IGNORE)) {
            Files.write(source, game.find(name).orElseThrow().read());
        }
        Path pack = convert(source, List.of(), "alone.qpk");

        assertThat(frame(pack, "--time 0")).isEqualTo(frame(source, "--time 0"));
        assertThat(frame(pack, name + " " + options)).isEqualTo(frame(source, options));
    }

    private Path convert(Path game, List<String> maps, String name) throws IOException {
        Path pack = dir.resolve(name);
        try (GameSource source = GameSource.open(game, Warnings.IGNORE);
                OutputStream out = Files.newOutputStream(pack)) {
            Conversion.of(source, maps, SceneOptions.defaults())
                    .write(out, Conversion.Progress.IGNORE, Warnings.IGNORE);
        }
        return pack;
    }

    private byte[] frame(Path source, String arguments) throws IOException {
        Path file = dir.resolve("frame.png");
        Run run = Run.of(Stream.concat(
                        Stream.of("render", source, "--size", "240x180", "--scalar", "-o", file),
                        Pattern.compile(" ").splitAsStream(arguments))
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return Files.readAllBytes(file);
    }
}
