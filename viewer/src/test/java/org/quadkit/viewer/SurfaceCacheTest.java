package org.quadkit.viewer;

import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.assertLooks;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;

/** A magnified wall is drawn from the surface cache, and a minified one from its texels and lixels. Both must look alike. */
class SurfaceCacheTest {
    private static final RenderOptions DITHERED = TestWorld.only(ColorFormat.RGB888);
    private static final int STYLE = 1;

    @ParameterizedTest
    @CsvSource({"16, false", "16, true", "12, false", "512, false", "512, true"})
    void lightIsInterpolatedAcrossAWallWhateverItsTexture(int side, boolean transposed) {
        Mesh wall = TestWorld.square(100, 100);
        for (int at = Mesh.LIGHT; transposed && at < wall.vertices().length; at += Mesh.STRIDE) {
            Floats.reverse(wall.vertices(), at, at + 2);
        }
        // Dark in the first column, and neutral red in the second.
        Frame frame = new TestWorld()
                .add(wallOf(side, 0xc0c0c0), wall, light(0, 0x800000, 0, 0x800000), Surface.NO_FOG)
                .draw(DITHERED);

        for (int along : new int[] {14, 30, 46}) {
            int red = 0xc0 * (along + 2) / 64;
            assertLooks(frame, transposed ? 8 : along, transposed ? along : 8, red << 16, 5);
        }
    }

    @Test
    void theCacheFollowsItsLightStyle() {
        var world = new TestWorld().add(wallOf(16, 0x808080), TestWorld.square(100, 100), evenLight(), Surface.NO_FOG);
        world.styles = new LightStyles(List.of(new int[0], new int[] {256, 64}));
        var frame = new Frame(64, 64);

        try (var renderer = new Renderer(world.scene(), DITHERED)) {
            for (int step = 0; step < 4; step++) {
                renderer.render(AHEAD, 0.1 * step + 0.05, frame);
                assertLooks(frame, 30, 30, step % 2 == 0 ? 0x808080 : 0x202020, 1);
            }
        }
    }

    @Test
    void aSurfaceThatWasWrittenOverIsMadeAgain() {
        var world = new TestWorld();
        int walls = 40;
        for (int wall = 0; wall < walls; wall++) {
            world.add(
                    wallOf(256, 0x030303 * (wall + 1)),
                    TestWorld.square(200 * wall + 100, 100),
                    evenLight(),
                    Surface.NO_FOG);
        }

        // With this many threads each has a small ring, which all the walls together overflow.
        try (var renderer = new Renderer(world.scene(), DITHERED.withThreads(32))) {
            var square = new Frame(300, 300);
            for (int visit = 0; visit < 2 * walls; visit++) {
                renderer.render(new Camera(200 * (visit % walls) + 1, 0, 0, 0, 0, 90), 0, square);
                assertLooks(square, 150, 8, 0x030303 * (visit % walls + 1), 1);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(floats = {0.002f, 0.01f, 0.02f, 0.1f})
    void fogThickensWithTheSquareOfDepth(float density) {
        var world = new TestWorld().add(wallOf(16, 0xf00000), TestWorld.square(100, 100), evenLight(), Surface.NO_FOG);
        world.globalFog = new GlobalFog(0x0000f0, density, 0);

        int clear = (int) Math.round(0xf0 * Math.exp(-Math.pow(100 * density, 2)));
        assertLooks(world.draw(DITHERED), 30, 30, (clear << 16) | (0xf0 - clear), 2);
    }

    @ParameterizedTest
    @ValueSource(ints = {16, 512})
    void aFullbrightIgnoresTheLight(int side) {
        int[] palette = new int[256];
        palette[240] = 0xe08020;
        byte[] indices = new byte[side * side];
        Arrays.fill(indices, (byte) 240);
        int[] argb = new int[indices.length];
        Arrays.fill(argb, 0xffe08020);
        var lamp = new Texture("lamp", side, side, argb, new Texture.Indexed(indices, palette, 224), true, true);

        Frame frame = new TestWorld()
                .add(lit(lamp), TestWorld.square(100, 100), light(0, 0, 0, 0), Surface.NO_FOG)
                .draw(DITHERED);

        assertLooks(frame, 30, 30, 0xe08020, 1);
    }

    private static Material wallOf(int side, int rgb) {
        int[] argb = new int[side * side];
        Arrays.fill(argb, 0xff000000 | rgb);
        return lit(Texture.tiling("wall", side, side, argb));
    }

    private static Material lit(Texture texture) {
        return TestWorld.opaque(
                Stage.of(Paint.of(texture), Blend.REPLACE), Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE));
    }

    private static Lightmap evenLight() {
        return light(0x808080, 0x808080, 0x808080, 0x808080);
    }

    private static Lightmap light(int... corners) {
        byte[] samples = new byte[3 * corners.length];
        for (int at = 0; at < samples.length; at++) {
            samples[at] = (byte) Srgb.channel(corners[at / 3], at % 3);
        }
        return new Lightmap(2, 2, new int[] {STYLE}, 3, samples, Lightmap.Mapping.IDENTITY);
    }
}
