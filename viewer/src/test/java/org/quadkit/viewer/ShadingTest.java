package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;
import static org.quadkit.viewer.TestWorld.assertLooks;
import static org.quadkit.viewer.TestWorld.blended;
import static org.quadkit.viewer.TestWorld.flat;
import static org.quadkit.viewer.TestWorld.light;
import static org.quadkit.viewer.TestWorld.opaque;
import static org.quadkit.viewer.TestWorld.pixels;
import static org.quadkit.viewer.TestWorld.square;
import static org.quadkit.viewer.TestWorld.stage;
import static org.quadkit.viewer.TestWorld.texture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;

class ShadingTest {
    @Test
    void surfacesThatShareALightmapShareItsLixels() {
        byte[] samples = new byte[256 * 256 * 3];
        Arrays.fill(samples, (byte) 128);
        var page = new Lightmap(256, 256, new int[] {LightStyles.NO_STYLE}, 3, samples, Lightmap.Mapping.IDENTITY);
        Material lit = TestWorld.opaque(Stage.of(new Paint.Light(), Blend.REPLACE));
        var world = new TestWorld();
        // With lixels of their own, these pixels' surfaces would need 16 GB.
        for (int y = -32; y < 32; y++) {
            for (int z = -32; z < 32; z++) {
                world.add(
                        lit,
                        TestWorld.polygon(
                                32, y + 1, z + 1, 0, 0, 32, y, z + 1, 1, 0, 32, y, z, 1, 1, 32, y + 1, z, 0, 1),
                        page,
                        Surface.NO_FOG);
            }
        }

        assertThat(TestWorld.pixels(world.draw(TestWorld.TRUE_COLOR))).containsOnly(0x808080);
    }

    private static final int WALL = 0x806040;

    static Stream<RenderOptions> looks() {
        return Stream.of(TRUE_COLOR, TRUE_COLOR.withFilter(Filter.BILINEAR), RenderOptions.defaults());
    }

    @ParameterizedTest
    @MethodSource("looks")
    void lightMultipliesTheTextureInEitherOrder(RenderOptions options) {
        Stage texture = stage(0xff000000 | WALL, Blend.REPLACE);
        Stage light = Stage.of(new Paint.Light(), Blend.MULTIPLY);
        for (Material material : List.of(
                opaque(texture, light), opaque(light.withBlend(Blend.REPLACE), texture.withBlend(Blend.MULTIPLY)))) {
            var world = new TestWorld().add(material, square(100, 100), light(0, 0xc08040), Surface.NO_FOG);
            world.frameGain = 2;

            assertLooks(world.draw(options), 20, 20, 0xc16020, 4);
        }
    }

    @ParameterizedTest
    @MethodSource("looks")
    void unlitTexelsShineWhenTheLightStyleGoesOut(RenderOptions options) {
        int[] palette = new int[256];
        palette[1] = WALL;
        palette[230] = 0xff4000;
        var indexed = new Texture.Indexed(new byte[] {1, 1, (byte) 230, (byte) 230}, palette, 224);
        int[] argb = {0xff806040, 0xff806040, 0xffff4000, 0xffff4000};
        Material lamp = opaque(
                Stage.of(Paint.of(new Texture("lamp", 4, 1, argb, indexed, true, false)), Blend.REPLACE),
                Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE));
        var world = new TestWorld().add(lamp, square(100, 100), light(1, 0x808080), Surface.NO_FOG);
        world.styles = new LightStyles(List.of(new int[0], new int[] {256, 0}));
        Frame frame = new Frame(64, 64);

        try (var renderer = new Renderer(world.scene(), options)) {
            renderer.render(AHEAD, 0, frame);
            assertLooks(frame, 14, 20, WALL, 4);
            renderer.render(AHEAD, 0.15, frame);
        }

        assertLooks(frame, 14, 20, 0, 0);
        assertLooks(frame, 46, 20, 0xff4000, 0);
    }

    @Test
    void halfBrightTextureUnderDoublingLightNeedsNoMapButTheLights() {
        Stage half = stage(0xff000000 | WALL, Blend.REPLACE).withColor(RgbGen.grey(0.5f), AlphaGen.OPAQUE);
        Material terrain = opaque(half, Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE));
        var world = new TestWorld().add(terrain, square(100, 100), light(0, 0x808080), Surface.NO_FOG);
        world.frameGain = 2;

        assertLooks(world.draw(RenderOptions.defaults()), 20, 20, WALL, 1);
    }

    @ParameterizedTest
    @MethodSource("looks")
    void smokeDimsLightThatIsBrighterThanWhiteFromItsTrueLevel(RenderOptions options) {
        Material lava =
                opaque(stage(0xff606060, Blend.REPLACE), stage(0xff606060, Blend.ADD), stage(0xff202020, Blend.ADD));
        var world = new TestWorld()
                .add(lava, square(200, 200))
                .add(blended(stage(0x80000000, Blend.ALPHA)), square(100, 100));
        world.frameGain = 2;

        assertLooks(world.draw(options), 20, 20, 0xe0e0e0, 4);
    }

    @Test
    void everyPairOfBlendFactorsFollowsOpenGl() {
        double[] over = {0xc0 / 255.0, 0x50 / 255.0, 0x20 / 255.0};
        double alpha = 0x60 / 255.0;
        List<Blend.Factor> order = List.of(Blend.Factor.values());
        for (Blend.Factor source : Blend.Factor.values()) {
            for (Blend.Factor destination : Blend.Factor.values()) {
                int expected = 0;
                for (int channel = 0; channel < 3; channel++) {
                    double s = over[channel];
                    double d = Srgb.channel(WALL, channel) / 255.0;
                    double[] factors = {0, 1, s, 1 - s, d, 1 - d, alpha, 1 - alpha};
                    double sum = s * factors[order.indexOf(source)] + d * factors[order.indexOf(destination)];
                    expected = (expected << 8) | (int) Math.round(255 * Math.min(1, sum));
                }
                var world = new TestWorld()
                        .add(flat(WALL), square(200, 200))
                        .add(blended(stage(0x60c05020, new Blend(source, destination))), square(100, 100));

                assertLooks(world.draw(TRUE_COLOR), 20, 20, expected, 1);
                assertLooks(world.draw(RenderOptions.defaults()), 20, 20, expected, 6);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("looks")
    void aCutOutHidesWhatIsBehindItOnlyWhereItIsSolid(RenderOptions options) {
        Stage grate = Stage.of(Paint.of(texture(4, 0xffff0000, 0xffff0000, 0x00ff0000, 0x00ff0000)), Blend.REPLACE)
                .withTests(AlphaTest.FROM_HALF, true, false);
        Stage shadow = Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE).withTests(AlphaTest.NONE, false, true);
        Frame frame = new TestWorld()
                .add(blended(stage(0xff004000, Blend.ADD)), square(150, 150))
                .add(opaque(grate, shadow), square(100, 100), light(0, 0x404040), Surface.NO_FOG)
                .add(flat(WALL), square(200, 200))
                .draw(options);

        assertLooks(frame, 14, 20, 0x800000, 4);
        assertLooks(frame, 46, 20, 0x80a040, 4);
    }

    @Test
    void aFirstStageThatWantsEqualDepthDrawsNothingInMidAir() {
        Stage unseen = stage(0xff808080, Blend.ADD).withTests(AlphaTest.NONE, false, true);
        Frame frame = new TestWorld()
                .add(flat(WALL), square(200, 200))
                .add(blended(unseen, stage(0xff000040, Blend.ADD)), square(100, 100))
                .draw(TRUE_COLOR);

        assertThat(pixels(frame)).containsOnly(0x806080);
    }

    @Test
    void overlaysAreDrawnBySortAndNotByDistance() {
        Frame frame = new TestWorld()
                .add(Material.of("later", 10, List.of(stage(0xff808080, Blend.MULTIPLY))), square(150, 150))
                .add(Material.of("sooner", 9, List.of(stage(0xff404040, Blend.ADD))), square(100, 100))
                .add(flat(WALL), square(200, 200))
                .draw(TRUE_COLOR);

        assertLooks(frame, 20, 20, 0x605040, 1);
    }

    @Test
    void aDecalWinsAgainstAWallThatRoundingPutInFrontOfIt() {
        var decal = Material.builder("decal")
                .stages(List.of(stage(0xff000040, Blend.ADD)))
                .sort(4)
                .decal(true)
                .build();

        assertThat(pixels(new TestWorld()
                        .add(flat(WALL), square(200, 300))
                        .add(decal, square(200.02f, 300))
                        .draw(TRUE_COLOR)))
                .containsOnly(0x806080);
    }

    @ParameterizedTest
    @MethodSource("looks")
    void vertexColoursAreInterpolated(RenderOptions options) {
        Mesh mesh = square(100, 100);
        System.arraycopy(new int[] {0xffff0000, 0xff0000ff, 0xff0000ff, 0xffff0000}, 0, mesh.colors(), 0, 4);
        Stage stage = stage(0xffc0c0c0, Blend.REPLACE).withColor(new RgbGen.Vertex(1, false), AlphaGen.OPAQUE);
        var world = new TestWorld().add(opaque(stage), mesh);

        assertLooks(world.draw(options), 14, 20, 0x900030, options.color() == ColorFormat.QUAD ? 24 : 1);
    }

    @ParameterizedTest
    @MethodSource("looks")
    void aTranslucentSurfaceIsLitBeforeItIsBlended(RenderOptions options) {
        Material water = opaque(stage(0xff4080c0, Blend.REPLACE), Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE));
        Frame frame = new TestWorld()
                .add(flat(WALL), square(200, 200))
                .add(water.translucent(0.5f), square(100, 100), light(0, 0x404040), Surface.NO_FOG)
                .draw(options);

        assertLooks(frame, 20, 20, 0x505050, 4);
    }

    @ParameterizedTest
    @MethodSource("looks")
    void fogCountsOnlyTheDepthPastItsSurface(RenderOptions options) {
        var world = new TestWorld().add(flat(0), square(200, 200), null, 0);
        world.fogVolumes.add(new FogVolume(0xc0c0c0, 400, new Plane(1, 0, 0, 100)));

        // The square root of 100 / 400.
        assertLooks(world.draw(options), 20, 20, 0x606060, 4);
    }

    @ParameterizedTest
    @MethodSource("looks")
    void aSkyInASeaOfFogIsFoggedUpToTheHorizon(RenderOptions options) {
        Material sky =
                flat(0x0000c0).toBuilder().sky(Sky.of(List.of(), 512, false)).build();
        var world = new TestWorld().add(sky, square(4000, 4000), null, 0);
        world.fogVolumes.add(new FogVolume(0xc00000, 100, new Plane(0, 0, -1, -900)));

        // The eye is in the fog, whose surface lies 900 units higher, where the sky's cube is 4000 units away.
        Frame frame = TestWorld.draw(world.scene(), options, TestWorld.AHEAD, 0, 64, 64);

        assertLooks(frame, 30, 2, 0x0000c0, 4);
        assertLooks(frame, 30, 27, 0xc00000, 4);
        assertLooks(frame, 30, 50, 0xc00000, 4);
    }

    @Test
    void aMaterialStopsAtItsClampTime() {
        var frames =
                new Paint.Frames(List.of(texture(1, 0xff100000), texture(1, 0xff200000), texture(1, 0xff300000)), 1);
        Material clamped = opaque(Stage.of(frames, Blend.REPLACE)).toBuilder()
                .clampTime(1.5f)
                .build();
        Scene scene = new TestWorld().add(clamped, square(100, 100)).scene();

        assertLooks(TestWorld.draw(scene, TRUE_COLOR, TestWorld.AHEAD, 0.5, 64, 64), 20, 20, 0x100000, 0);
        assertLooks(TestWorld.draw(scene, TRUE_COLOR, TestWorld.AHEAD, 2.5, 64, 64), 20, 20, 0x200000, 0);
    }

    @Test
    void addedLightFadesInFogInsteadOfTakingItsColour() {
        var flame = Material.builder("flame")
                .stages(List.of(stage(0xffc00000, Blend.ADD)))
                .sort(10)
                .fogRule(Material.FogRule.FADE)
                .build();
        var world = new TestWorld().add(flame, square(100, 100), null, 0);
        world.fogVolumes.add(new FogVolume(0x00ff00, 400, null));

        assertLooks(world.draw(TRUE_COLOR), 20, 20, 0x600000, 1);
    }

    @ParameterizedTest
    @MethodSource("looks")
    void hazeThickensWithTheSquareOfDepth(RenderOptions options) {
        var world = new TestWorld().add(flat(0), square(200, 200));
        world.globalFog = new GlobalFog(0xc8c8c8, 0.004f, 0);

        // 200 * (1 - exp(-0.64))
        assertLooks(world.draw(options), 20, 20, 0x5f5f5f, 4);
    }

    @Test
    void ditheredFilteringAveragesToWhatBilinearFilteringShows() {
        Stage stage = Stage.of(Paint.of(texture(2, 0xff606060, 0xff808080)), Blend.REPLACE);
        var world = new TestWorld().add(opaque(stage), square(100, 100));

        assertThat(pixels(world.draw(TRUE_COLOR.withFilter(Filter.DITHER)))).containsOnly(0x606060, 0x808080);
        assertLooks(world.draw(TRUE_COLOR.withFilter(Filter.BILINEAR)), 22, 20, 0x686868, 0);
        // A quarter of the brighter texel in linear light, to within one of the 16 thresholds.
        assertLooks(world.draw(TRUE_COLOR.withFilter(Filter.DITHER)), 22, 20, 0x696969, 2);
    }

    @Test
    void fewerBitsAreDitheredToTheSameMean() {
        var world = new TestWorld().add(flat(0x7b5a6d), square(100, 100));

        Frame coarse = world.draw(TRUE_COLOR.withColor(ColorFormat.RGB332));
        assertThat(Arrays.stream(pixels(coarse)).map(Srgb::blue)).containsOnly(85, 170);
        assertLooks(coarse, 20, 20, 0x7b5a6d, 3);
        Frame fine = world.draw(TRUE_COLOR.withColor(ColorFormat.RGB565));
        assertThat(Arrays.stream(pixels(fine)).map(Srgb::blue)).containsOnly(107, 115);
        assertLooks(fine, 20, 20, 0x7b5a6d, 1);
    }

    @Test
    void modesShowLightOrTextureAlone() {
        Material wall =
                opaque(stage(0xff000000 | WALL, Blend.REPLACE), Stage.of(new Paint.Light(), Blend.MULTIPLY_TWICE));
        var world = new TestWorld().add(wall, square(100, 100), light(0, 0x203040), Surface.NO_FOG);

        assertLooks(world.draw(TRUE_COLOR.withMode(Mode.LIGHTMAP)), 20, 20, 0x203040, 1);
        assertLooks(world.draw(TRUE_COLOR.withMode(Mode.FULLBRIGHT)), 20, 20, WALL, 1);
    }

    @Test
    void anEnvironmentMapShowsItsCentreHeadOnAndARippleMovesTexelsByItsSine() {
        int[] ramp = IntStream.range(0, 256).map(texel -> 0xff000000 | texel).toArray();
        Stage stage = Stage.of(Paint.of(texture(256, ramp)), Blend.REPLACE);
        Stage shiny = stage.withCoordinates(new TcGen.Environment(), List.of());
        Stage rippled = stage.withCoordinates(new TcGen.Base(), List.of(new TcMod.Ripple(0.125f, 0, 0, 1, 0)));

        // At the corners r.y is 1 / sqrt(3), and between them it is interpolated.
        assertThat((double) new TestWorld()
                        .add(opaque(shiny), square(100, 100))
                        .draw(TRUE_COLOR)
                        .rgb(0, 20))
                .isCloseTo(128 + 128 / Math.sqrt(3) * 63 / 64, within(1.0));
        Frame frame = new TestWorld().add(opaque(rippled), square(100, 100)).draw(TRUE_COLOR);
        for (int y = 0; y < 64; y++) {
            assertThat(frame.rgb(32, y) + 0.5)
                    .isCloseTo(130 + 32 * Math.sin(2 * Math.PI * (y + 0.5) / 64), within(0.6));
        }
    }

    @Test
    void bilinearFilteringIsRefusedInEightBits() {
        Scene scene = new TestWorld().scene();

        assertThatThrownBy(() -> new Renderer(scene, RenderOptions.defaults().withFilter(Filter.BILINEAR)))
                .hasMessageContaining("direct colour");
    }

    @Test
    void aRippleAtVerticesIsLinearBetweenThem() {
        int[] ramp = IntStream.range(0, 256).map(texel -> 0xff000000 | texel).toArray();
        // A whole turn from top to bottom, at its crest along both edges a quarter of a second in.
        TcMod ripple = new TcMod.Ripple(0.125f, 0, 0, 1, 1, true);
        Stage stage = Stage.of(Paint.of(texture(256, ramp)), Blend.REPLACE)
                .withCoordinates(new TcGen.Base(), List.of(ripple));
        Frame frame = TestWorld.draw(
                new TestWorld().add(opaque(stage), square(100, 100)).scene(),
                TRUE_COLOR,
                TestWorld.AHEAD,
                0.25,
                64,
                64);

        for (int y = 0; y < 64; y++) {
            assertThat(frame.rgb(32, y) + 0.5).isCloseTo(130 + 32, within(0.6));
        }
    }
}
