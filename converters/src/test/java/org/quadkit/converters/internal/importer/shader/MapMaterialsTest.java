package org.quadkit.converters.internal.importer.shader;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake3.Quake3MapBuilder.PLANAR;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.importer.common.PictureLoader;
import org.quadkit.converters.internal.importer.quake3.TestGame;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Material.FogRule;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Wave;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake3.Quake3MapBuilder;
import org.quadkit.formats.image.Images;

class MapMaterialsTest {
    private static final RgbGen HALF = RgbGen.grey(0.5f);

    private TestGame game;

    @BeforeEach
    void makeGame(@TempDir Path folder) throws IOException {
        game = new TestGame(folder).picture("a.tga", 2, 2, 0x80102030).picture("b.tga", 4, 4, -1);
    }

    private Material material(String name, int lightmap) throws IOException {
        return game.load(
                        new Quake3MapBuilder().page((x, y) -> 0).shader(name, 0).square(PLANAR, lightmap))
                .materials()
                .get(0);
    }

    private Material scripted(String body) throws IOException {
        game.script("s {;" + body + ";}");
        return material("s", 0);
    }

    private Stage stage(String body) throws IOException {
        return scripted("{ map a;" + body + ";}").stages().get(0);
    }

    private static Texture texture(Stage stage) {
        return ((Paint.Frames) stage.paint()).textures().get(0);
    }

    @Test
    void aBarePictureIsOpaqueAndLitAsItsSurfaceWas() throws IOException {
        List<Stage> lit = material("a.jpg", 0).stages();

        assertThat(lit.get(0)).isEqualTo(Stage.of(new Paint.Light(), Blend.REPLACE));
        assertThat(lit.get(1)).isEqualTo(Stage.of(Paint.of(texture(lit.get(1))), Blend.MULTIPLY));
        assertThat(texture(lit.get(1)).argb()).containsOnly(0x80102030);
        var vertex = new RgbGen.Vertex(1, false);
        for (var expected : Map.of(-1, RgbGen.grey(0), -2, HALF, -3, vertex, 1, vertex, -9, vertex)
                .entrySet()) {
            assertThat(material("a", expected.getKey()).stages())
                    .extracting(Stage::rgbGen)
                    .containsExactly(expected.getValue());
        }
        assertThat(game.warnings).isEmpty();
    }

    @Test
    void halvesTheColorsThatTheEngineHalves() throws IOException {
        assertThat(stage("").rgbGen()).isEqualTo(HALF);
        assertThat(stage("rgbGen identity").rgbGen()).isEqualTo(RgbGen.WHITE);
        assertThat(stage("rgbGen vertex").rgbGen()).isEqualTo(new RgbGen.Vertex(0.5f, false));
        assertThat(stage("rgbGen oneMinusVertex").rgbGen()).isEqualTo(new RgbGen.Vertex(0.5f, true));
        assertThat(stage("rgbGen exactVertex").rgbGen()).isEqualTo(new RgbGen.Vertex(1, false));
        assertThat(stage("rgbGen const ( 1 .2 1.5 )").rgbGen()).isEqualTo(new RgbGen.Constant(1, .2f, 126 / 255f));
        assertThat(stage("rgbGen wave sin 1 2 3 4").rgbGen())
                .isEqualTo(new RgbGen.Pulse(new Wave(Wave.Shape.SINE, 1, 2, 3, 4), 0.5f));
        assertThat(stage("rgbGen wave noise 1 2 3 4").rgbGen())
                .isEqualTo(new RgbGen.Pulse(new Wave(Wave.Shape.NOISE, 1, 2, 3, 4), 1));
    }

    @Test
    void theWorldHasNoEntityColorOrLight() throws IOException {
        assertThat(stage("rgbGen entity").rgbGen()).isEqualTo(RgbGen.grey(0));
        assertThat(stage("rgbGen lightingDiffuse").rgbGen()).isEqualTo(RgbGen.grey(0));
        assertThat(stage("rgbGen oneMinusEntity").rgbGen()).isEqualTo(RgbGen.WHITE);
        assertThat(stage("alphaGen entity").alphaGen()).isEqualTo(new AlphaGen.Constant(0));
    }

    @Test
    void carriesMotionsOverInOrder() throws IOException {
        Material material = scripted(
                "deformVertexes wave 50 sin 0 1 0 2;deformVertexes wave 50 sin 0 1 0 0;"
                        + "deformVertexes move 1 2 3 sin 0 1 0 2;{ map a;tcMod turb 9 1 2 3;tcMod transform 1 2 3 4 5 6;tcMod scale 2 3;}");
        var wave = new Wave(Wave.Shape.SINE, 0, 1, 0, 2);

        assertThat(material.deforms())
                .containsExactly(
                        new Deform.Swell(wave, 0.02f),
                        new Deform.Swell(new Wave(Wave.Shape.SINE, 0, 1, 0, 0), 0),
                        new Deform.Move(new Vector3f(1, 2, 3), wave));
        assertThat(material.stages().get(0).tcMods())
                .containsExactly(
                        new TcMod.Turbulence(1, 2, 3),
                        new TcMod.Transform(1, 2, 3, 4, 5, 6),
                        TcMod.Transform.scale(2, 3));
    }

    @Test
    void aColorSharedByTheFirstTwoStagesCountsOnce() throws IOException {
        String second = "{ map a blendFunc GL_ZERO GL_SRC_COLOR rgbGen identityLighting }";

        assertThat(scripted("{ map $lightmap }" + " " + second + " " + second).stages())
                .extracting(Stage::rgbGen)
                .containsExactly(HALF, RgbGen.WHITE, HALF);
        assertThat(scripted("{ map $lightmap depthFunc equal } " + second).stages())
                .extracting(Stage::rgbGen)
                .containsExactly(HALF, HALF);
        assertThat(scripted(second).stages()).extracting(Stage::blend).containsExactly(Blend.MULTIPLY);
    }

    @Test
    void theFrameIsOpaque() throws IOException {
        List<Stage> stages = scripted(
                        "{ map a } { map b blendFunc GL_DST_COLOR GL_ONE_MINUS_DST_ALPHA rgbGen identityLighting }"
                                + " { map b blendFunc GL_DST_ALPHA GL_DST_ALPHA }")
                .stages();

        assertThat(stages).extracting(Stage::blend).containsExactly(Blend.REPLACE, Blend.MULTIPLY, Blend.ADD);
        assertThat(stages.get(1).rgbGen()).isEqualTo(HALF);
    }

    @Test
    void anAlphaTestSharedWithTheLightmapCutsBoth() throws IOException {
        List<Stage> stages = scripted(
                        "{ map $lightmap rgbGen identity alphaFunc GE128 } { map a blendFunc filter alphaFunc GE128 }")
                .stages();

        assertThat(stages)
                .containsExactly(
                        Stage.of(stages.get(0).paint(), Blend.REPLACE).withTests(AlphaTest.FROM_HALF, true, false),
                        Stage.of(new Paint.Light(), Blend.MULTIPLY).withTests(AlphaTest.NONE, false, true));
    }

    @Test
    void aShaderMakesAMaterialForEachLightingThatItShows() throws IOException {
        World world = game.script("glow { { map b } } wall { { map $lightmap } }")
                .load(new Quake3MapBuilder()
                        .page((x, y) -> 0)
                        .shader("wall", 0)
                        .square(PLANAR, 0)
                        .square(PLANAR, -3)
                        .shader("GLOW", 0)
                        .square(PLANAR, 0)
                        .square(PLANAR, -3));

        assertThat(world.materials()).extracting(Material::name).containsExactly("wall", "wall", "glow");
        assertThat(world.materials().get(1).stages().get(0).paint()).isEqualTo(new Paint.White());
        assertThat(world.surfaces())
                .extracting(surface -> surface.lightmap() != null)
                .containsExactly(true, false, false, false);
    }

    @Test
    void fogCoversWhatIsOpaqueOrFogAndFadesTheRest() throws IOException {
        assertThat(scripted("{ map a }").fogRule()).isEqualTo(FogRule.COVER);
        assertThat(scripted("surfaceparm fog { map a blendFunc add }").fogRule())
                .isEqualTo(FogRule.COVER);
        assertThat(scripted("polygonOffset { map a }").fogRule()).isEqualTo(FogRule.FADE);
    }

    @Test
    void aSkyBoxBecomesSixEqualSquares() throws IOException {
        game.picture("e_rt.tga", 4, 4, 0xff0000ff).picture("e_lf.tga", 8, 2, 0xff00ff00);
        for (String face : List.of("bk", "ft", "up", "dn")) {
            game.picture("e_" + face + ".tga", 1, 1, -1);
        }

        List<Texture> box = scripted("skyParms e 300 -").sky().box();

        assertThat(box).hasSize(6).allMatch(face -> face.width() == 4 && face.height() == 4 && !face.tiles());
        assertThat(box.get(1).argb()).containsOnly(0xff00ff00);
        assertThat(scripted("skyParms full 300 - { map a }").sky().box()).isEmpty();
        assertThat(game.warnings).isEmpty();
    }

    @Test
    void thousandsOfMissingPicturesShareAPlaceholder() {
        var textures = new Textures(Map.of());

        assertThat(IntStream.range(0, 2000)
                        .mapToObj(i -> textures.get("gone" + i, true, true))
                        .distinct())
                .hasSize(512 + 1);
    }

    @Test
    void theFirstUseOfANameSettlesItsSampling() throws IOException {
        List<Stage> stages =
                scripted("nomipmaps { clampMap a } { map a } { map a.tga }").stages();

        assertThat(stages).extracting(stage -> texture(stage).tiles()).containsExactly(false, false, true);
        assertThat(texture(stages.get(0)).mipmapped()).isFalse();
        assertThat(texture(stages.get(2)).argb())
                .isSameAs(texture(stages.get(0)).argb());
    }

    @Test
    void salvagesWhatTheEngineRejectsAndSaysSo() throws IOException {
        game.file("broken.tga", "no picture")
                .script("idle { nonsense } s {;{ map gone };{ map broken };{ };{ map a } }");

        assertThat(material("s", 0).stages())
                .extracting(stage -> texture(stage).name())
                .containsExactly("gone", "broken");
        assertThat(game.warnings)
                .hasSize(4)
                .contains(
                        "line 2: shader s: a placeholder stands in for the missing picture gone; the game would show its default texture")
                .noneMatch(warning -> warning.contains("idle"));
    }

    @Test
    void aShaderWithoutStagesShowsItsPicture() throws IOException {
        game.script("a { surfaceparm slick }");

        assertThat(texture(material("a", 0).stages().get(1)).name()).isEqualTo("a.tga");
        assertThat(game.warnings).singleElement().asString().contains("no stages");
    }

    @Test
    void halvesTheLargestPicturesUntilAllFit() throws IOException {
        try (SearchPath path = game.picture("c.tga", 16, 8, 0x11223344).open()) {
            var loader = new PictureLoader(
                    path, "t.bsp", 40, Images.TgaRows.BOTTOM_UP, (file, message) -> game.warnings.add(message));

            Map<String, Texture> pictures = loader.load(List.of("a", "b", "c"));

            assertThat(List.of("a", "b", "c"))
                    .extracting(name -> pictures.get(name).width())
                    .containsExactly(2, 4, 4);
            assertThat(pictures.get("c").argb()).hasSize(8).containsOnly(0x11223344);
            assertThat(game.warnings).singleElement().asString().contains("reduced to 4");
        }
    }

    @ParameterizedTest
    @CsvSource({
        "surfaceparm water,WATER",
        "surfaceparm slime,WATER",
        "surfaceparm lava,LAVA",
        "deformVertexes autosprite,SPRITE",
        "deformVertexes autosprite2,SPRITE",
        "cull none,SOLID"
    })
    void aShaderTellsItsSubstance(String line, Material.Substance substance) throws IOException {
        assertThat(scripted(line + ";{ map a }").substance()).isEqualTo(substance);
    }

    @ParameterizedTest
    @CsvSource({"QER_triplanar 96,96,0", "qer_triplanar,0,1", "qer_triplanar -4,0,1", "qer_trans 0.5,0,0"})
    void aTriplanarSizeIsCarriedOrToldOf(String line, float units, int warnings) throws IOException {
        assertThat(scripted(line + ";{ map a }").triplanar()).isEqualTo(units);
        assertThat(game.warnings).hasSize(warnings);
    }

    @Test
    void aNearBoxKeepsItsAlphaAndAMissingOneIsSilent() throws IOException {
        for (String face : Textures.faceNames("near")) {
            game.picture(face, 2, 2, 0x40112233);
        }
        Material material = scripted("skyParms - 300 near");

        assertThat(material.sky().nearBox())
                .hasSize(6)
                .isEqualTo(material.textures().toList());
        assertThat(material.sky().nearBox().get(0).argb()).containsOnly(0x40112233);
        assertThat(scripted("skyParms - 300 gone").sky().nearBox()).isEmpty();
        assertThat(game.warnings).isEmpty();
    }
}
