package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.pack;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake2.Quake2MapBuilder;

class ReplacementsTest {
    /** The maps' floor fills the frame, with x to the right. */
    private static final String FLOOR = "t --pos 8,8,8 --angles 89,90 --filter nearest";

    private static final int RED = 0xff640000;
    private static final int GREEN = 0xff006400;
    private static final int BLUE = 0xff000064;

    @TempDir
    Path dir;

    private Fixtures files;

    @BeforeEach
    void makeGame() throws IOException {
        files = new Fixtures(dir.resolve("id1"));
        files.greyPalette();
    }

    @Test
    void theMapsOwnPictureBeatsTheGamesAndPlainUsesNeither() throws IOException {
        quakeMap(124, "Wall");
        files.picture("textures/wall.tga", RED);
        shot(FLOOR).assertMiddle(0x640000);

        files.picture("textures/t/WALL.png", GREEN);
        shot(FLOOR).assertMiddle(0x006400);
        shot(FLOOR + " --plain").assertMiddle(0x505050);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aLargerPictureCoversWhatTheOriginalDid(boolean quake2) throws IOException {
        if (quake2) {
            quake2Map();
        } else {
            quakeMap(124, "wall");
        }
        files.picture(
                "textures/wall.tga",
                IntStream.range(0, 64).mapToObj(x -> x < 32 ? RED : GREEN).toArray(Integer[]::new));

        RenderedFrame shot = shot(FLOOR);

        assertThat(RenderedFrame.isNear(shot.at(16, 32), quake2 ? 0xc80000 : 0x640000))
                .isTrue();
        assertThat(RenderedFrame.isNear(shot.at(48, 32), quake2 ? 0x00c800 : 0x006400))
                .isTrue();
    }

    @Test
    void aGlowIsAddedAfterTheLightAndBeatsALuma() throws IOException {
        quakeMap(62, "wall");
        files.picture("textures/wall_luma.tga", 0x800000c8);
        shot(FLOOR).assertMiddle(0x282828);

        files.picture("textures/wall.tga", RED);
        shot(FLOOR).assertMiddle(0x320064);

        files.picture("textures/wall_glow.tga", GREEN, GREEN);
        shot(FLOOR).assertMiddle(0x326400);
    }

    @Test
    void aGlowInQuake2EscapesTheCapOnTextures() throws IOException {
        quake2Map();
        files.picture("textures/wall.tga", RED);
        files.picture("textures/wall_glow.tga", 0xff0000c8);

        shot(FLOOR).assertMiddle(0xc800c8);
    }

    @Test
    void eachFrameOfAnAnimationHasItsOwnPictureAndGlow() throws IOException {
        quakeMap(62, "+0a", "+1a", "+2a");
        files.picture("textures/+0a.tga", RED);
        files.picture("textures/+1a.tga", GREEN, GREEN);
        files.picture("textures/+1a_glow.tga", BLUE);

        shot(FLOOR + " --time 0.1").assertMiddle(0x320000);
        shot(FLOOR + " --time 0.3").assertMiddle(0x003264);
        shot(FLOOR + " --time 0.5").assertMiddle(0x282828);
    }

    @Test
    void alphaCutsOnlyAFenceAndItsHolesDoNotGlow() throws IOException {
        for (String name : List.of("{a", "a")) {
            quakeMap(124, name);
            files.picture("textures/" + name + ".tga", RED, GREEN & 0xffffff);
            files.picture("textures/" + name + "_glow.tga", BLUE);

            RenderedFrame shot = shot(FLOOR);

            assertThat(RenderedFrame.isNear(shot.at(16, 32), 0x640064)).isTrue();
            assertThat(RenderedFrame.isNear(shot.at(48, 32), name.equals("a") ? 0x006464 : 0))
                    .isTrue();
        }
    }

    @Test
    void aPictureWithoutAlphaGetsTheOriginalsHoles() throws IOException {
        byte[] pixels = new byte[256];
        IntStream.range(0, 256).filter(i -> i % 16 >= 8).forEach(i -> pixels[i] = (byte) 255);
        files.put(
                "maps/t.bsp",
                new QuakeMapBuilder()
                        .texture("{a", 16, 16, pixels)
                        .texInfo(0)
                        .square(-1)
                        .build());
        files.picture("textures/{a.tga", RED, RED, RED, RED);

        RenderedFrame shot = shot(FLOOR);

        assertThat(shot.at(16, 32)).isEqualTo(0x640000);
        assertThat(shot.at(48, 32)).isZero();
    }

    @Test
    void aLiquidIsNamedWithAHashAndASkyHasTwoLayers() throws IOException {
        quakeMap(124, "*water");
        files.picture("textures/#water.tga", BLUE);
        shot(FLOOR).assertMiddle(0x000064);

        quakeMap(124, "sky1");
        files.picture("textures/sky1.tga", RED, GREEN);
        shot(FLOOR).assertMiddle(0x640000);
        files.picture("textures/sky1.tga", RED & 0xffffff, GREEN);
        shot(FLOOR).assertMiddle(0x006400);
    }

    @Test
    void halfLifeAlsoLooksInMaterials() throws IOException {
        files.put(
                "maps/t.bsp",
                new QuakeMapBuilder(QuakeBsp.Format.BSP30)
                        .texture("wall", 1)
                        .texInfo(0)
                        .square(0, 0)
                        .light(filled(12, 93))
                        .build());
        files.picture("textures/wall.tga", GREEN);
        files.picture("materials/common/wall.tga", RED);
        files.picture("materials/common/wall_luma.tga", BLUE);

        // 100 is 120 after the power, and the light is 4/3 x 93/256 x 264/256, or a half.
        shot(FLOOR).assertMiddle(0x3c0064);
    }

    @Test
    void aBrokenPictureLeavesTheOriginal() throws IOException {
        quakeMap(124, "wall");
        files.put("textures/wall.tga", "junk");

        shot(FLOOR).assertMiddle(0x505050);
        assertThat(Run.of("render", files.game(), "--size", "8x8", "-o", dir.resolve("a.png"))
                        .err())
                .contains("wall.tga");
    }

    @Test
    void skinsAreReplacedByNumberAndMember() throws IOException {
        files.put("progs/a.mdl", Fixtures.mdl(0, Fixtures.skin(225), Fixtures.skinGroup(230, 240)));
        files.picture("progs/a.mdl_0.tga", 0);
        files.picture("progs/a.mdl_0_glow.tga", RED);
        files.picture("progs/a.mdl_1_1.tga", 0xff000000);
        files.picture("progs/a.mdl_1_1_luma.tga", GREEN);
        files.put("models/a.md2", Fixtures.md2("models/skin.pcx"));
        files.put("models/skin.pcx", Fixtures.pcx(100, 100));
        files.picture("models/skin.tga", 0);
        files.picture("models/skin_glow.tga", BLUE);

        shot("progs/a.mdl").assertMiddle(0x640000);
        shot("progs/a.mdl --plain").assertMiddle(0xe1e1e1);
        shot("progs/a.mdl --skin 1 --time 0.1").assertMiddle(0xe6e6e6);
        shot("progs/a.mdl --skin 1 --time 0.5").assertMiddle(0x006400);
        shot("models/a.md2").assertMiddle(0x000064);
    }

    @Test
    void aSpriteKeepsItsSize() throws IOException {
        files.put("a.spr", Fixtures.halfLifeSprite(0, 100));
        files.put("a.sp2", Fixtures.sp2("b.pcx"));
        files.put("b.pcx", Fixtures.pcx(100, 100));
        files.picture("a.spr_0.tga", RED, RED, RED);
        files.picture("b.tga", RED, RED, RED);

        for (String name : List.of("a.spr", "a.sp2")) {
            int[] recoloured = Arrays.stream(shot(name + " --plain").image().argb())
                    .map(argb -> argb == 0xff646464 ? RED : argb)
                    .toArray();
            assertThat(shot(name).image().argb()).contains(RED).isEqualTo(recoloured);
        }
    }

    /** Textures of grey 80. A {@code light} of 124 is neutral. */
    private void quakeMap(int light, String... textures) throws IOException {
        var map = new QuakeMapBuilder();
        Stream.of(textures).forEach(name -> map.texture(name, 80));
        files.put(
                "maps/t.bsp",
                map.texInfo(0).square(0, 0).light(filled(4, light)).build());
    }

    private void quake2Map() throws IOException {
        files.put("textures/wall.wal", pack(new byte[32], 16, 16, 100, 356, 420, 436, new byte[44 + 340]));
        files.put(
                "maps/t.bsp",
                new Quake2MapBuilder(Quake2Bsp.Format.IBSP38)
                        .texInfo("wall", 0, -1)
                        .square(0, 0)
                        .lump("LIGHTING", filled(12, 255))
                        .build());
    }

    private RenderedFrame shot(String words) throws IOException {
        return RenderedFrame.of(dir, files.game(), words);
    }
}
