package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.TestAbortedException;
import org.quadkit.converters.GameSource;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Images;

/** Every real map, from its start point, within the tests' heap of 1 GB. */
class EveryMapTest {
    /** Real engines show only black from these maps' starts. */
    private static final List<String> BLACK_AT_START = List.of("lq_e2m4", "lq_e0m1-quake2");

    @TempDir
    Path dir;

    @TestFactory
    Stream<DynamicTest> libreQuake() throws IOException {
        return rendersEach(() -> RealData.shared("data/quake1/id1"), 19);
    }

    @TestFactory
    Stream<DynamicTest> looseQuakeMaps() throws IOException {
        return rendersEach(() -> RealData.shared("data/quake1/loose"), 9);
    }

    @TestFactory
    Stream<DynamicTest> quake2() throws IOException {
        return rendersEach(() -> RealData.shared("data/quake2/baseq2"), 6);
    }

    @TestFactory
    Stream<DynamicTest> halfLife() throws IOException {
        return rendersEach(() -> RealData.shared("data/halflife/valve"), 3);
    }

    @TestFactory
    Stream<DynamicTest> openArena() throws IOException {
        return rendersEach(RealData::openArena, 72);
    }

    private Stream<DynamicTest> rendersEach(Supplier<Path> data, int mapCount) throws IOException {
        Path game;
        try {
            game = data.get();
        } catch (TestAbortedException absent) {
            // Maven counts a skipped test, but not a skipped factory.
            return Stream.of(dynamicTest("every map", () -> {
                throw absent;
            }));
        }
        try (GameSource source = GameSource.open(game, Warnings.IGNORE)) {
            List<String> maps = source.maps();
            assertThat(maps).hasSize(mapCount);
            return maps.stream().map(map -> dynamicTest(map, () -> renders(game, map)));
        }
    }

    private void renders(Path game, String map) throws IOException {
        Path file = dir.resolve("start.png");

        Run run = Run.of("render", game, map, "--size", "160x120", "-o", file);

        assertThat(run.exitCode()).as("%s: %s", map, run.err()).isZero();
        if (!BLACK_AT_START.contains(map)) {
            int[] pixels =
                    Images.read(map, Files.readAllBytes(file), Warnings.IGNORE).argb();
            assertThat(Arrays.stream(pixels).distinct().count())
                    .as("colours in %s", map)
                    .isGreaterThan(3);
        }
    }
}
