package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;
import static org.quadkit.viewer.TestWorld.draw;
import static org.quadkit.viewer.TestWorld.pixels;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.viewer.internal.access.RendererAccess;

class TracedTest {
    private static final RenderOptions TRACED = TRUE_COLOR.withMode(Mode.TRACED).withScalar(true);
    private static final Camera HALL = new Camera(448, -496, -120, -10, 155, 90);

    private final Scene scene = load();

    @Test
    void theSameSeedGivesTheSamePictureOnAnyNumberOfThreads() {
        int[] first = traced(TRACED.withThreads(1));

        assertThat(traced(TRACED.withThreads(5))).isEqualTo(first);
        assertThat(traced(TRACED.withSeed(1))).isNotEqualTo(first);
    }

    @Test
    void refiningAViewAtRestAddsUpItsSamplesAndMovingStartsAfresh() {
        Frame frame = new Frame(96, 54);
        try (var renderer = new Renderer(scene, TRACED)) {
            renderer.refine(HALL.withAngles(0, 0), 0, frame);
            for (int pass = 0; pass < 3; pass++) {
                renderer.refine(HALL, 0, frame);
            }
            assertThat(RendererAccess.raysTraced(renderer)).isGreaterThan(4L * 96 * 54);
        }

        assertThat(pixels(frame)).isEqualTo(traced(TRACED.withSamples(3))).isNotEqualTo(traced(TRACED));
    }

    @Test
    void eachBounceAddsLight() {
        assertThat(IntStream.of(0, 1, 3)
                        .mapToObj(bounces -> Arrays.stream(
                                        traced(TRACED.withBounces(bounces).withSamples(8)))
                                .map(Srgb::green)
                                .sum()))
                .isSorted()
                .doesNotHaveDuplicates();
    }

    private int[] traced(RenderOptions options) {
        return pixels(draw(scene, options, HALL, 0, 96, 54));
    }

    private static Scene load() {
        try (GameSource game = GameSource.open(RealData.shared("data/quake1/id1"), Warnings.IGNORE)) {
            return game.load("lqdm3", SceneOptions.defaults());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
