package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.flat;
import static org.quadkit.viewer.TestWorld.floor;
import static org.quadkit.viewer.TestWorld.only;
import static org.quadkit.viewer.TestWorld.opaque;
import static org.quadkit.viewer.TestWorld.polygon;
import static org.quadkit.viewer.TestWorld.square;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;

/** Each of these effects must bring a frame nearer to one that is drawn 8 times as large and shrunk. */
class SmoothingEffectsTest {
    private static final int SIDE = 128;
    private static final int SUPER = 8;

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void trilinearComesNearerToASupersampledSlope(ColorFormat color) {
        Mesh slope = polygon(50, 900, -100, 0, 0, 500, 900, 500, 0, 12, 500, -900, 500, 29, 12, 50, -900, -100, 29, 0);
        Scene scene = new TestWorld().add(tiles(), slope).scene();
        assertThat(error(scene, only(color, Effect.TRILINEAR))).isLessThan(0.97 * error(scene, only(color)));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void anisotropicComesNearerToASupersampledFloor(ColorFormat color) {
        Scene scene = tiledFloor();
        assertThat(error(scene, only(color, Effect.TRILINEAR, Effect.ANISOTROPIC)))
                .isLessThan(0.85 * error(scene, only(color, Effect.TRILINEAR)));
    }

    @Test
    void anisotropicLeavesAWallThatFacesTheEyeAsSharpAsItIs() {
        Scene scene = new TestWorld().add(tiles(), square(100, 100)).scene();
        assertThat(TestWorld.pixels(draw(scene, only(ColorFormat.QUAD, Effect.ANISOTROPIC), SIDE)))
                .isEqualTo(TestWorld.pixels(draw(scene, only(ColorFormat.QUAD), SIDE)));
    }

    @ParameterizedTest
    @EnumSource(names = {"QUAD", "RGB888"})
    void edgeAaComesNearerToSupersampledSilhouettes(ColorFormat color) {
        Scene scene = triangles();
        assertThat(error(scene, only(color, Effect.EDGE_AA))).isLessThan(0.6 * error(scene, only(color)));
    }

    @Test
    void edgeAaSmoothsAnEdgeThatRunsAlongTheSeamOfTwoBands() {
        // Its top edge lies a quarter of a pixel above row 32, where a band starts.
        float top = 50 + 100f / 256;
        Scene scene = new TestWorld()
                .add(
                        flat(0xffffff),
                        polygon(100, 50, top, 0, 0, 100, -50, top, 0, 0, 100, -50, 0, 0, 0, 100, 50, 0, 0, 0))
                .scene();
        Frame frame = draw(scene, only(ColorFormat.RGB888, Effect.EDGE_AA), SIDE);
        assertThat(new int[] {frame.rgb(60, 30), frame.rgb(60, 31), frame.rgb(60, 32)})
                .containsExactly(0, 0x898989, 0xffffff);
    }

    @Test
    void edgeAaLeavesTheJointsOfAFlatWallAlone() {
        Scene scene = new TestWorld()
                .add(flat(0xff0000), polygon(100, 200, 170, 0, 0, 100, -200, 170, 0, 0, 100, -200, -150, 0, 0))
                .add(flat(0x00ff00), polygon(100, 200, 170, 0, 0, 100, -200, -150, 0, 0, 100, 200, -150, 0, 0))
                .scene();
        assertThat(TestWorld.pixels(draw(scene, only(ColorFormat.RGB888, Effect.EDGE_AA), SIDE)))
                .containsOnly(0xff0000, 0x00ff00);
    }

    /** Rows of small bricks with dark joints. */
    private static Material tiles() {
        int[] argb = IntStream.range(0, 64 * 64)
                .map(i -> i / 64 % 8 < 2 || (i + i / 512 * 8) % 16 < 2 ? 0xff282828 : 0xffb0b0b0)
                .toArray();
        return opaque(Stage.of(Paint.of(Texture.tiling("tiles", 64, 64, argb)), Blend.REPLACE));
    }

    private static Scene tiledFloor() {
        return new TestWorld().add(tiles(), floor(1, 240, 400, -24, 64)).scene();
    }

    private static Scene triangles() {
        // The greys give an 8-bit frame something to blend to.
        int[] greys = IntStream.range(0, 256)
                .map(grey -> 0xff000000 | 0x010101 * grey)
                .toArray();
        var world = new TestWorld()
                .add(flat(0x303030), square(400, 500))
                .add(opaque(Stage.of(Paint.of(TestWorld.texture(16, greys)), Blend.REPLACE)), square(600, 600));
        var random = new Random(5);
        for (int i = 0; i < 6; i++) {
            float x = 100 + 20 * i;
            float y = random.nextFloat(-60, 60);
            float z = random.nextFloat(-60, 60);
            world.add(
                    flat(0x010101 * (230 - 25 * i)),
                    polygon(
                            x,
                            y + 50,
                            z + random.nextFloat(40),
                            0,
                            0,
                            x,
                            y - 50,
                            z + 30,
                            0,
                            0,
                            x,
                            y + random.nextFloat(-50, 50),
                            z - 60,
                            0,
                            0));
        }
        return world.scene();
    }

    private static Frame draw(Scene scene, RenderOptions options, int side) {
        return TestWorld.draw(scene, options, AHEAD, 0, side, side);
    }

    /** The root mean square difference of green, over every 4x4 block, which is the size of the dither. */
    private static double error(Scene scene, RenderOptions options) {
        Frame frame = draw(scene, options, SIDE);
        Frame truth = draw(scene, only(ColorFormat.RGB888, Effect.TRILINEAR).withFilter(Filter.BILINEAR), SUPER * SIDE);
        double sum = 0;
        for (int y = 0; y + 4 <= SIDE; y++) {
            for (int x = 0; x + 4 <= SIDE; x++) {
                sum += Math.pow(mean(frame, x, y, 4) - mean(truth, SUPER * x, SUPER * y, 4 * SUPER), 2);
            }
        }
        return Math.sqrt(sum) / (SIDE - 3);
    }

    /** In linear light. */
    private static double mean(Frame frame, int left, int top, int side) {
        return Srgb.fromLinear(IntStream.range(0, side * side)
                        .map(i -> Srgb.toLinear(Srgb.green(frame.rgb(left + i % side, top + i / side))))
                        .sum()
                / (side * side));
    }
}
