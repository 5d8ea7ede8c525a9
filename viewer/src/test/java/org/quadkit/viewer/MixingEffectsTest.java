package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.flat;
import static org.quadkit.viewer.TestWorld.only;
import static org.quadkit.viewer.TestWorld.opaque;
import static org.quadkit.viewer.TestWorld.polygon;
import static org.quadkit.viewer.TestWorld.share;
import static org.quadkit.viewer.TestWorld.square;
import static org.quadkit.viewer.TestWorld.stage;
import static org.quadkit.viewer.TestWorld.texture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Wave;

/** The effects that give two pictures each a share of the pixels. */
class MixingEffectsTest {
    private static final int RED = 0;
    private static final int GREEN = 1;
    private static final int BLUE = 2;
    private static final Paint BLINKING = new Paint.Frames(List.of(texture(1, 0xffff0000), texture(1, 0xff00ff00)), 1);

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void theNextFrameGetsPixelsInStepWithTheClock(ColorFormat color) {
        Scene scene = new TestWorld()
                .add(opaque(Stage.of(BLINKING, Blend.REPLACE)), square(100, 100))
                .scene();
        for (double seconds : new double[] {0, 0.25, 0.5, 0.875, 1, 1.25, -0.25}) {
            Frame frame = TestWorld.draw(scene, only(color, Effect.FRAME_BLEND), AHEAD, seconds, 64, 64);
            double green = 1 - Math.abs(Math.abs(seconds) - 1);
            assertThat(share(frame, 8, 8, 4, 4, GREEN)).as("at %s", seconds).isEqualTo(green);
            assertThat(share(frame, 8, 8, 4, 4, RED)).isEqualTo(1 - green);
        }
    }

    @Test
    void framesThatAScriptFadesItselfAreNotBlendedAgain() {
        var pulse = new RgbGen.Pulse(new Wave(Wave.Shape.INVERSE_SAWTOOTH, 0, 1, 0, 1), 1);
        Scene scene = new TestWorld()
                .add(opaque(Stage.of(BLINKING, Blend.REPLACE).withColor(pulse, AlphaGen.OPAQUE)), square(100, 100))
                .scene();
        Frame frame = TestWorld.draw(scene, only(ColorFormat.RGB888, Effect.FRAME_BLEND), AHEAD, 0.25, 64, 64);
        assertThat(TestWorld.pixels(frame)).containsOnly(0xbf0000);
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void aCrossfadeShowsOneTextureOrTheOtherAsOftenAsVertexAlphaSays(ColorFormat color) {
        Mesh ramp = square(100, 100);
        ramp.colors()[0] = 0x00ffffff;
        ramp.colors()[3] = 0x00ffffff;
        Material terrain = opaque(
                stage(0xffff0000, Blend.REPLACE),
                stage(0xff00ff00, Blend.ALPHA).withColor(RgbGen.WHITE, new AlphaGen.Vertex(false)));

        Frame frame = new TestWorld().add(terrain, ramp).draw(only(color, Effect.CROSSFADE));

        for (int x = 0; x < 64; x += 4) {
            assertThat(share(frame, x, 8, 4, 4, GREEN)).isCloseTo((x + 2) / 64.0, within(0.07));
            assertThat(share(frame, x, 8, 4, 4, GREEN) + share(frame, x, 8, 4, 4, RED))
                    .isEqualTo(1);
        }
    }

    @ParameterizedTest
    @CsvSource({"1,0,0, 1,0,0", "0,1,0, 0,1,0", "0,0,1, 0,0,1", "1,1,0, 0.5,0.5,0", "1,1,1, 0.33,0.33,0.33"})
    void triplanarSharesThePixelsAmongTheAxesByTheNormal(
            float x, float y, float z, double alongX, double alongY, double alongZ) {
        // The camera sees the point (3, 2, 0) times 100, which each projection finds in a texel of its own.
        int[] argb = new int[64];
        Arrays.fill(argb, 0xff000000);
        argb[2 + 8 * 7] = 0xffff0000;
        argb[3 + 8 * 7] = 0xff00ff00;
        argb[3 + 8 * 5] = 0xff0000ff;
        Material rock = opaque(Stage.of(Paint.of(texture(8, argb)), Blend.REPLACE)).toBuilder()
                .triplanar(800)
                .build();
        Mesh wall = polygon(350, 290, 90, 0, 0, 350, 210, 90, 0, 0, 350, 210, 10, 0, 0, 350, 290, 10, 0, 0);
        for (int vertex = 0; vertex < 4; vertex++) {
            System.arraycopy(new float[] {x, y, z}, 0, wall.vertices(), vertex * Mesh.STRIDE + Mesh.NORMAL, 3);
        }

        Frame frame = TestWorld.draw(
                new TestWorld().add(rock, wall).scene(),
                only(ColorFormat.QUAD, Effect.CROSSFADE).withFilter(Filter.NEAREST),
                new Camera(320, 250, 50, 0, 0, 90),
                0,
                64,
                64);

        assertThat(new double[] {
                    share(frame, 0, 0, 64, 64, RED), share(frame, 0, 0, 64, 64, GREEN), share(frame, 0, 0, 64, 64, BLUE)
                })
                .containsExactly(new double[] {alongX, alongY, alongZ}, within(0.05));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void waterFadesInWithTheDistanceToItsBed(ColorFormat color) {
        // The bed touches the water at the left edge of the view, and is 48 units behind it at the right.
        Mesh bed = polygon(100, 100, 200, 0, 0, 148, -148, 200, 0, 0, 148, -148, -200, 0, 0, 100, 100, -200, 0, 0);
        Material water = flat(0x0000ff).translucent(0.75f).withSubstance(Material.Substance.WATER);
        TestWorld world = new TestWorld().add(flat(0), bed).add(water, square(100, 100));

        Frame soft = world.draw(only(color, Effect.SOFT_DEPTH));
        Frame hard = world.draw(only(color));

        for (int x = 0; x < 64; x += 4) {
            double leftward = 1 - (x + 2) / 32.0;
            double gap = (100 + 4800 / 248.0) / (1 + 48 / 248.0 * leftward) - 100;
            assertThat(blue(soft, x) / blue(hard, x)).as("column %s", x).isCloseTo(Math.min(1, gap / 24), within(0.15));
        }
    }

    @Test
    void aDecalOrAPaneOfGlassNearAWallIsNotFaded() {
        TestWorld world = new TestWorld()
                .add(flat(0), square(101, 200))
                .add(flat(0x0000ff).translucent(0.5f), square(100, 100));
        assertThat(TestWorld.pixels(world.draw(only(ColorFormat.RGB888, Effect.SOFT_DEPTH))))
                .containsOnly(0x000080);
    }

    private static double blue(Frame frame, int left) {
        return IntStream.range(0, 16)
                .map(i -> Srgb.blue(frame.rgb(left + i % 4, 32 + i / 4)))
                .sum();
    }
}
