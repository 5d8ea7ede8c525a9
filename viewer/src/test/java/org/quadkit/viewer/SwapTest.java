package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;
import static org.quadkit.viewer.TestWorld.assertLooks;
import static org.quadkit.viewer.TestWorld.draw;
import static org.quadkit.viewer.TestWorld.flat;
import static org.quadkit.viewer.TestWorld.light;
import static org.quadkit.viewer.TestWorld.opaque;
import static org.quadkit.viewer.TestWorld.pixels;
import static org.quadkit.viewer.TestWorld.square;
import static org.quadkit.viewer.TestWorld.texture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadkit.converters.PaletteChoice;
import org.quadkit.converters.Scene;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.image.Palette;

class SwapTest {
    private static final int[] QUAKE = Palette.quake().colors();

    static Stream<Object[]> ways() {
        return Stream.of(
                new Object[] {PaletteChoice.game(), RenderOptions.defaults()},
                new Object[] {PaletteChoice.fit(), RenderOptions.defaults()},
                new Object[] {PaletteChoice.game(), TRUE_COLOR});
    }

    @ParameterizedTest
    @MethodSource("ways")
    void skinsChangeShirtAndTrousersAndWallsDoNot(PaletteChoice palette, RenderOptions options) {
        // Rows from 8 up are reversed.
        for (int[] pair : new int[][] {{16 + 12, 4 * 16 + 12}, {96 + 3, 13 * 16 + 12}, {40, 40}}) {
            Mesh mesh = square(0, 25);
            float[] pose = new float[4 * Model.Part.POSE_STRIDE];
            IntStream.range(0, 4).forEach(i -> System.arraycopy(mesh.vertices(), i * Mesh.STRIDE, pose, 6 * i, 6));
            var still = new Model.Animation("still", new int[1], new float[] {1}, false);
            var model = new Model(
                    "player", List.of(new Model.Part(mesh, List.of(pose))), List.of(still), Model.Facing.FIXED);
            var world = new TestWorld()
                    .add(lit(pair[0]), square(200, 200), light(0, 0x808080), Surface.NO_FOG)
                    .addProp(lit(pair[0]), model, new Matrix3f(), 0, ModelLight.NEUTRAL);
            world.sceneOptions = SceneOptions.defaults().withPalette(palette).withPlayerColors(4, 13);

            Frame frame = world.draw(options);

            assertLooks(frame, 30, 30, QUAKE[pair[1]], 2);
            assertLooks(frame, 2, 2, QUAKE[pair[0]], 2);
        }
    }

    @ParameterizedTest
    @MethodSource("ways")
    void aRangeCyclesWithTheClock(PaletteChoice palette, RenderOptions options) {
        var world = new TestWorld().add(lit(210), square(100, 100), light(0, 0x808080), Surface.NO_FOG);
        world.sceneOptions = SceneOptions.defaults().withPalette(palette).withCycle(208, 211, 2);
        Scene scene = world.scene();

        int[] shown = {210, 211, 208, 209, 210};
        for (int step = 0; step < shown.length; step++) {
            assertLooks(draw(scene, options, AHEAD, step / 2.0, 64, 64), 30, 30, QUAKE[shown[step]], 2);
        }
    }

    @Test
    void trueColourThatIsQuantizedIntoTheRangeCyclesToo() {
        var world = new TestWorld().add(flat(QUAKE[210]), square(100, 100));
        world.sceneOptions = SceneOptions.defaults()
                .withPalette(PaletteChoice.game().withRange(208, 211))
                .withCycle(208, 211, 2);

        assertThat(pixels(draw(world.scene(), RenderOptions.defaults(), AHEAD, 1, 8, 8)))
                .containsOnly(QUAKE[208]);
    }

    /** One index all over, on enough texels that a small mip level is drawn. */
    private static Material lit(int index) {
        byte[] indices = new byte[256 * 256];
        int[] argb = new int[indices.length];
        Arrays.fill(indices, (byte) index);
        Arrays.fill(argb, 0xff000000 | QUAKE[index]);
        var texture = new Texture("skin", 256, 256, argb, new Texture.Indexed(indices, QUAKE, 224), true, true);
        return opaque(Stage.of(Paint.of(texture), Blend.REPLACE), Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE));
    }
}
