package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.internal.kernel.KernelChoice;

class RepeatabilityTest {
    private static final int[][] SIZES = {{1, 1}, {17, 33}, {641, 479}};

    static Stream<Object[]> views() {
        Supplier<Path> quake = () -> RealData.shared("data/quake1/id1");
        Supplier<Path> arena = RealData::openArena;
        Supplier<Path> demo = () -> RealData.root().resolve("testdata/demo.pk3");
        return Stream.of(
                new Object[] {"e0m8", quake, new Camera(1008, -1728, -1480, 10, 185, 90)},
                new Object[] {"oa_dm5", arena, new Camera(968, 64, 248, -10, 65, 90)},
                new Object[] {"blitzkrieg3", arena, new Camera(128, 512, -232, -10, 65, 90)},
                new Object[] {"demo", demo, new Camera(-540, -100, 99, 0, 13, 90)});
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("views")
    void framesAreTheSameAtAnyThreadCountAndWithoutVectors(String map, Supplier<Path> source, Camera camera)
            throws IOException {
        RealData.require(KernelChoice.awaitWarmUp(), "no vector instructions");
        Scene scene;
        try (GameSource game = GameSource.open(source.get(), Warnings.IGNORE)) {
            scene = game.load(map, SceneOptions.defaults());
        }
        for (ColorFormat color : List.of(ColorFormat.QUAD, ColorFormat.RGB565)) {
            RenderOptions options = RenderOptions.defaults()
                    .withColor(color)
                    .withEffect(Effect.MELT, true)
                    .withEffect(Effect.HORIZON, color == ColorFormat.RGB565);
            List<int[]> expected = frames(scene, options.withThreads(1).withScalar(true), camera, false);

            assertThat(Arrays.stream(expected.get(2)).distinct()).hasSizeGreaterThan(30);
            for (int threads : new int[] {1, 2, 7}) {
                assertThat(frames(scene, options.withThreads(threads), camera, threads == 2))
                        .containsExactlyElementsOf(expected);
            }
        }
    }

    /** With {@code wandering}, other views and times come between, and must leave no trace. */
    private static List<int[]> frames(Scene scene, RenderOptions options, Camera camera, boolean wandering) {
        List<int[]> frames = new ArrayList<>();
        try (var renderer = new Renderer(scene, options)) {
            for (int[] size : SIZES) {
                Frame frame = new Frame(size[0], size[1]);
                if (wandering) {
                    renderer.render(camera.withAngles(20, camera.yaw() + 40), 7.3, frame);
                }
                renderer.render(camera, 2.05, frame);
                frames.add(TestWorld.pixels(frame));
            }
        }
        return frames;
    }
}
