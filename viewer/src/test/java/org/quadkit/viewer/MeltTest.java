package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.only;
import static org.quadkit.viewer.TestWorld.opaque;
import static org.quadkit.viewer.TestWorld.polygon;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;

class MeltTest {
    /** Looks at the corner (0, 0, 0) of a cube that lies on the far side of it, so that its three faces fill the view. */
    private static final Camera AT_CORNER = new Camera(-60, -60, 60, 35.26, 45, 30);

    @Test
    void theTextureIsContinuousAcrossACubesEdges() {
        // The waves themselves change by up to 17 levels from one pixel to the next.
        assertThat(largestStep(draw(0))).isGreaterThan(60);
        assertThat(largestStep(draw(0, Effect.MELT))).isLessThan(20);
        assertThat(largestStep(draw(33.3, Effect.MELT))).isLessThan(20);
        assertThat(Arrays.stream(TestWorld.pixels(draw(0, Effect.MELT))).distinct())
                .hasSizeGreaterThan(1000);
    }

    @Test
    void itRunsDownTheSides() {
        for (Camera side : List.of(new Camera(-20, 64, -40, 0, 0, 90), new Camera(64, -20, -40, 0, 90, 90))) {
            Frame before = draw(side, 1, Effect.MELT);
            Frame after = draw(new Camera(side.x(), side.y(), side.z() - 20, 0, side.yaw(), 90), 3, Effect.MELT);
            TestWorld.assertLooks(after, 60, 60, before.rgb(62, 62), 4);
            TestWorld.assertLooks(after, 10, 100, before.rgb(12, 102), 4);
            assertThat(TestWorld.pixels(draw(side, 3, Effect.MELT))).isNotEqualTo(TestWorld.pixels(before));
        }
    }

    private static Frame draw(double seconds, Effect... effects) {
        return draw(AT_CORNER, seconds, effects);
    }

    private static Frame draw(Camera camera, double seconds, Effect... effects) {
        int[] waves = IntStream.range(0, 64 * 64)
                .map(i -> 0xff000000 | wave(i % 64) << 16 | wave(i / 64) << 8)
                .toArray();
        Material lava = opaque(Stage.of(Paint.of(TestWorld.texture(64, waves)), Blend.REPLACE)).toBuilder()
                .substance(Material.Substance.LAVA)
                .sides(Material.Sides.BOTH)
                .build();
        Scene cube = new TestWorld()
                .add(lava, polygon(0, 0, 0, 0, 0, 128, 0, 0, 2, 0, 128, 128, 0, 2, 2, 0, 128, 0, 0, 2))
                .add(
                        lava,
                        polygon(
                                0, 0, 0, .5f, .5f, 0, 128, 0, 2.5f, .5f, 0, 128, -128, 2.5f, 2.5f, 0, 0, -128, .5f,
                                2.5f))
                .add(lava, polygon(0, 0, 0, 0, 0, 128, 0, 0, 2, 0, 128, 0, -128, 2, 2, 0, 0, -128, 0, 2))
                .scene();
        return TestWorld.draw(
                cube, only(ColorFormat.RGB888, effects).withFilter(Filter.BILINEAR), camera, seconds, 128, 128);
    }

    private static int wave(int texel) {
        return (int) (128 + 100 * Math.cos(2 * Math.PI * texel / 64));
    }

    private static int largestStep(Frame frame) {
        int largest = 0;
        for (int i = 0; i < 127 * 127 * 2; i++) {
            int x = i / 2 % 127;
            int y = i / 2 / 127;
            int here = Srgb.channel(frame.rgb(x, y), i % 2);
            largest = Math.max(
                    largest,
                    Math.max(
                            Math.abs(here - Srgb.channel(frame.rgb(x + 1, y), i % 2)),
                            Math.abs(here - Srgb.channel(frame.rgb(x, y + 1), i % 2))));
        }
        return largest;
    }
}
