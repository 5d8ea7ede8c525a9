package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.only;
import static org.quadkit.viewer.TestWorld.share;
import static org.quadkit.viewer.TestWorld.square;
import static org.quadkit.viewer.TestWorld.texture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;

class SkyEffectsTest {
    private static final Camera UP = new Camera(0, 0, 0, -90, 0, 90);

    /** Opaque red below the horizon, and clear above. */
    private static final List<Texture> HILLS = IntStream.range(0, 6)
            .mapToObj(face -> new Texture(
                    "hills",
                    16,
                    16,
                    IntStream.range(0, 256)
                            .map(i -> face == 5 || (face < 4 && i >= 128) ? 0xffff0000 : 0x00ff0000)
                            .toArray(),
                    null,
                    false,
                    false))
            .toList();

    @Test
    void cloudsLieOnPlanesAndALaterStageLiesLower() {
        Frame frame = draw(clouds(), Sky.of(List.of(), 0, true), only(ColorFormat.RGB888, Effect.HORIZON), UP, 0);

        // Seen from straight below, a plane's stripes are evenly spaced. A dome's crowd together or spread.
        assertThat(gaps(frame, 1)).hasSizeGreaterThan(8).allMatch(gap -> Math.abs(gap - 15) <= 1);
        assertThat(gaps(frame, 2)).hasSizeGreaterThan(4).allMatch(gap -> Math.abs(gap - 25) <= 1);
        assertThat(gaps(draw(clouds(), Sky.of(List.of(), 0, true), only(ColorFormat.RGB888), UP, 0), 1))
                .anyMatch(gap -> Math.abs(gap - 15) > 1);
    }

    @Test
    void aTurningSkyRaisesItsHills() {
        // About the axis to the viewer's right, so that the ground comes up in front.
        Sky turning =
                new Sky(List.of(), HILLS, 0, true, false).withRotation(new Sky.Rotation(new Vector3f(0, -1, 0), 0, 10));
        RenderOptions options = only(ColorFormat.RGB888, Effect.HYBRID_SKY);

        assertThat(share(draw(clouds(), turning, options, AHEAD, 0), 0, 0, 240, 110, 0))
                .isZero();
        assertThat(share(draw(clouds(), turning, options, AHEAD, 9), 0, 0, 240, 110, 0))
                .isOne();
    }

    @Test
    void cloudsFadeToTheirMeanAtTheHorizon() {
        Frame frame = draw(clouds(), Sky.of(List.of(), 0, true), only(ColorFormat.RGB888, Effect.HORIZON), AHEAD, 0);
        for (int x = 0; x < 236; x += 4) {
            TestWorld.assertLooks(frame, x, 115, 0x008080, 4);
        }
        assertThat(share(frame, 0, 0, 240, 8, 1)).isBetween(0.2, 0.8);
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void cloudsMoveBehindTheHolesOfABoxThatStandsStill(ColorFormat color) {
        for (Sky sky : List.of(new Sky(List.of(), HILLS, 0, true, false), new Sky(HILLS, List.of(), 0, true, true))) {
            int[] first = TestWorld.pixels(draw(clouds(), sky, only(color, Effect.HYBRID_SKY), AHEAD, 0));
            Frame later = draw(clouds(), sky, only(color, Effect.HYBRID_SKY), AHEAD, 2);
            int[] second = TestWorld.pixels(later);

            assertThat(share(later, 0, 0, 240, 110, 0)).isZero();
            assertThat(share(later, 0, 130, 240, 110, 0)).isOne();
            assertThat(Arrays.copyOf(first, 240 * 110)).isNotEqualTo(Arrays.copyOf(second, 240 * 110));
            assertThat(Arrays.copyOfRange(first, 240 * 130, first.length))
                    .isEqualTo(Arrays.copyOfRange(second, 240 * 130, first.length));
            assertThat(share(draw(clouds(), sky, only(color), AHEAD, 0), 0, 0, 240, 240, 0))
                    .isEqualTo(sky.cloudsBehind() ? 1 : 0);
        }
    }

    /** Green stripes, and blue ones added over them. */
    private static List<Stage> clouds() {
        return List.of(stripes(0xff00ff00, Blend.REPLACE), stripes(0xff0000ff, Blend.ADD));
    }

    private static Stage stripes(int argb, Blend blend) {
        int[] texels =
                IntStream.range(0, 32).map(i -> i < 16 ? argb : 0xff000000).toArray();
        return Stage.of(Paint.of(texture(1, texels)), blend)
                .withCoordinates(new TcGen.Dome(1), List.of(TcMod.Transform.scale(4, 4), new TcMod.Scroll(0, 0.1f)));
    }

    private static Frame draw(List<Stage> clouds, Sky sky, RenderOptions options, Camera camera, double seconds) {
        Material material = Material.builder("sky")
                .stages(clouds)
                .sort(Material.SORT_SKY)
                .sky(sky)
                .sides(Material.Sides.BOTH)
                .build();
        Scene scene = new TestWorld()
                .add(material, square(100, 100))
                .add(material, TestWorld.floor(-100, 100, 100, 100, 64))
                .scene();
        return TestWorld.draw(scene, options.withFilter(Filter.NEAREST), camera, seconds, 240, 240);
    }

    /** The widths of one channel's stripes along the middle row. */
    private static List<Integer> gaps(Frame frame, int channel) {
        int[] edges = IntStream.range(1, 240)
                .filter(x -> share(frame, x, 120, 1, 1, channel) != share(frame, x - 1, 120, 1, 1, channel))
                .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(i -> edges[i] - edges[i - 1])
                .toList();
    }
}
