package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.bsp.quake2.Quake2MapBuilder;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;

class DrawnModelsTest {
    /** Looks at what stands over the maps' one small floor. */
    private static final String FROM_THE_SIDE = "t --pos -32,8,40 --angles 0,0";

    private static final String PLACE = "8 8 40";

    @TempDir
    Path dir;

    private Fixtures files;

    @BeforeEach
    void makeGame() throws IOException {
        files = new Fixtures(dir.resolve("id1"));
        files.greyPalette();
    }

    @Test
    void aSkinGroupRunsByItsTimesAndTheFlagsChooseSkinAndAnimation() throws IOException {
        // Fullbright indices show their own colour.
        files.put("progs/a.mdl", Fixtures.mdl(0, Fixtures.skinGroup(225, 235), Fixtures.skin(245)));

        shot("progs/a.mdl --time 0.2").assertMiddle(0xe1e1e1);
        shot("progs/a.mdl --time 0.3").assertMiddle(0xebebeb);
        shot("progs/a.mdl --time 1.1").assertMiddle(0xe1e1e1);
        shot("progs/a.mdl --skin 1").assertMiddle(0xf5f5f5);
        RenderedFrame away = shot("progs/a.mdl --animation away");
        assertThat(away.middle()).isEqualTo(away.at(0, 32));
    }

    @ParameterizedTest
    @CsvSource({"0, 0xffffff", "0x4000, 0xe6e6e6"})
    void index255IsAHoleOnlyWithItsFlag(int flags, int seen) throws IOException {
        files.put("front.mdl", Fixtures.mdl(flags, Fixtures.skin(255)));
        files.put("back.mdl", Fixtures.mdl(0, Fixtures.skin(230)));
        files.put(
                "maps/t.bsp",
                floor(QuakeBsp.Format.BSP29)
                        .entity("classname", "misc_model", "model", "front.mdl", "origin", PLACE)
                        .entity("classname", "misc_model", "model", "back.mdl", "origin", "12 8 40")
                        .build());

        shot(FROM_THE_SIDE).assertMiddle(seen);
        shot(FROM_THE_SIDE + " --no-models").assertMiddle(0);
    }

    @Test
    void anMd3IsAsBrightInAQuakeMapAsAnMdl() throws IOException {
        files.picture("grey.tga", 0xff646464);
        files.put(
                "maps/t.bsp",
                floor(QuakeBsp.Format.BSP29)
                        .entity("classname", "misc_model", "model", "a", "origin", PLACE)
                        .build());
        files.put("a", Fixtures.mdl(0, Fixtures.skin(100)));
        int ofMdl = shot(FROM_THE_SIDE).middle();
        files.put("a", Fixtures.md3("grey"));

        assertThat(ofMdl & 0xff).isBetween(40, 200);
        shot(FROM_THE_SIDE).assertMiddle(ofMdl);
    }

    /** A sprite of index 100, tinted yellow and at 40%, before one of grey 50. */
    @ParameterizedTest
    @CsvSource({
        "0, 0, 0x646400",
        "0, 2, 0x46461e",
        "0, 4, 0x46461e",
        "1, 0, 0x646400",
        "1, 5, 0x5a5a32",
        "1, 3, 0x5a5a32",
        "2, 2, 0x522a2a",
        "2, 5, 0x5a3232"
    })
    void aHalfLifeSpriteFollowsItsBlendAndRenderMode(int blend, String mode, int seen) throws IOException {
        files.put("front.spr", Fixtures.halfLifeSprite(blend, 100));
        files.put("back.spr", Fixtures.halfLifeSprite(0, 50));
        files.put(
                "maps/t.bsp",
                floor(QuakeBsp.Format.BSP30)
                        .entity(
                                "classname",
                                "env_sprite",
                                "model",
                                "front.spr",
                                "origin",
                                PLACE,
                                "rendermode",
                                mode,
                                "renderamt",
                                "102",
                                "rendercolor",
                                "255 255 0")
                        .entity("classname", "env_sprite", "model", "back.spr", "origin", "12 8 40")
                        .build());

        shot(FROM_THE_SIDE).assertMiddle(seen);
    }

    @Test
    void anSp2HasTheSizeThatItDeclaresAndHolesAtIndex255() throws IOException {
        files.put("sprites/a.sp2", Fixtures.sp2("sprites/a_0.pcx"));
        files.put("sprites/a_0.pcx", Fixtures.pcx(90, 255));

        RenderedFrame shot = shot("sprites/a.sp2 --filter nearest");

        assertThat(shot.at(24, 32)).isEqualTo(0x5a5a5a);
        assertThat(shot.at(40, 32)).isEqualTo(shot.at(0, 32));
    }

    @Test
    void aQuake2ItemIsLitByTheFloorUnderIt() throws IOException {
        files.put("models/objects/banner/tris.md2", Fixtures.md2("models/skin.pcx"));
        files.put("models/skin.pcx", Fixtures.pcx(100, 100));
        files.put(
                "maps/t.bsp",
                new Quake2MapBuilder(Quake2Bsp.Format.IBSP38)
                        .entity("classname", "worldspawn")
                        .entity("classname", "misc_banner", "origin", PLACE)
                        .texInfo("a", 0, -1)
                        .square(0, 0)
                        .lump("LIGHTING", QuakeMapBuilder.bytes(128, 0, 0, 128, 0, 0, 128, 0, 0, 128, 0, 0))
                        .build());

        int seen = shot(FROM_THE_SIDE).middle();

        assertThat(seen & 0xffff).isZero();
        assertThat(seen >> 16).isBetween(85, 200);
    }

    @ParameterizedTest
    @CsvSource({"-8, 0x0000fe", "70, 0xfe0000"})
    void aModelIsFoggedOnlyInsideTheFog(int height, int seen) throws IOException {
        files.put("scripts/a.shader", """
                mist { surfaceparm fog
                fogParms ( 0 0 1 ) 8 }
                red { { map red.tga } }
                """);
        files.picture("red.tga", 0xffff0000);
        files.put("a.md3", Fixtures.md3("red"));
        files.put(
                "maps/t.bsp",
                new Quake3MapBuilder()
                        .entities(
                                "{ \"classname\" \"worldspawn\" } { \"classname\" \"func_static\" \"model2\" \"a.md3\" \"origin\" \"8 8 "
                                        + height + "\" }")
                        .shader("red", 0)
                        .fog("mist", 1)
                        .square(Quake3MapBuilder.PLANAR, -1)
                        .build());

        shot("t --pos -32,8," + (height - 8) + " --angles 0,0").assertMiddle(seen);
    }

    @Test
    void aSlipInAModelsNameIsAnsweredWithTheModel() throws IOException {
        files.put("progs/ogre.mdl", Fixtures.mdl(0, Fixtures.skin(1)));

        for (String slip : List.of("progs/orge.mdl", "orge")) {
            assertThat(Run.of("render", files.game(), slip, "-o", dir.resolve("a.png"))
                            .err())
                    .contains("no map, model or picture is named '" + slip + "'; did you mean progs/ogre.mdl?");
        }
    }

    private static QuakeMapBuilder floor(QuakeBsp.Format format) {
        return new QuakeMapBuilder(format)
                .entity("classname", "worldspawn")
                .texture("floor", 1)
                .texInfo(0)
                .square(0, 0)
                .light(filled(12, 64));
    }

    private RenderedFrame shot(String words) throws IOException {
        return RenderedFrame.of(dir, files.game(), words);
    }
}
