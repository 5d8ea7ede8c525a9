package org.quadkit.converters.internal.importer.quake;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.joml.Matrix3x2d;
import org.joml.Vector2d;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class QuakeMaterialsTest {
    private static final int SPECIAL = 1;

    private final Game game = new Game(QuakeImporter::load);

    private static QuakeMapBuilder faceOf(QuakeMapBuilder map, String texture) {
        return map.texture(texture, 10).texInfo(0).square(0, 0).light(new byte[4]);
    }

    private static List<Stage> stages(World world) {
        return Game.material(world, 0).stages();
    }

    private static Texture texture(World world) {
        return Game.textures(stages(world).get(0)).get(0);
    }

    @Test
    void aWallIsItsTextureTimesTwiceItsLightAndHasNoHoles() throws FormatException {
        World world = game.load(Game.map()
                .texture("wall", 3, 1, QuakeMapBuilder.bytes(223, 224, 255))
                .texInfo(0)
                .square(-1)
                .light(new byte[4]));

        assertThat(stages(world)).extracting(Stage::blend).containsExactly(Blend.REPLACE, Blend.MULTIPLY_TWICE);
        assertThat(texture(world).argb()).containsExactly(0xffdfdfdf, 0xffe0e0e0, 0xffffffff);
        assertThat(IntStream.range(0, 3).mapToObj(texture(world)::isUnlit)).containsExactly(false, true, true);
    }

    @Test
    void aFenceHasHolesOfItsNeighborsColor() throws FormatException {
        World world = game.load(Game.map()
                .texture("{bars", 6, 1, QuakeMapBuilder.bytes(16, 255, 255, 255, 48, 255))
                .texInfo(0)
                .square(-1)
                .light(new byte[4]));

        assertThat(texture(world).argb())
                .containsExactly(0xff101010, 0x101010, 0x202020, 0x303030, 0xff303030, 0x202020);
        assertThat(stages(world)).extracting(Stage::alphaTest).containsExactly(AlphaTest.FROM_HALF, AlphaTest.NONE);
        assertThat(stages(world)).extracting(Stage::depthEqual).containsExactly(false, true);
    }

    @Test
    void withoutTheGamesPaletteTheStandardOneIsUsed() throws FormatException {
        game.files.put("gfx/palette.lmp", new byte[5]);

        assertThat(texture(game.load(faceOf(Game.map(), "wall"))).argb()[0]).isEqualTo(0xff9b9b9b);
        assertThat(game.warnings).last().asString().contains("standard palette");
    }

    @Test
    void animationsKeepStepWhicheverFrameAFaceNames() throws FormatException {
        World world = game.load(Game.map()
                .texture("+1x", 1)
                .texture("+0X", 2)
                .texture("+Ax", 3)
                .texture("+3x", 4)
                .texture("+bx", 5)
                .texInfo(0)
                .square(-1)
                .texInfo(4)
                .square(-1));

        assertThat(Game.textures(stages(world).get(0)))
                .extracting(Texture::name)
                .containsExactly("+0X", "+1x", "+3x");
        assertThat(((Paint.Frames) stages(world).get(0).paint()).frameAt(0.45)).isEqualTo(2);
        assertThat(Game.textures(Game.material(world, 1).stages().get(0)))
                .extracting(Texture::name)
                .containsExactly("+Ax", "+bx");
        assertThat(game.warnings).singleElement().asString().contains("+0x lacks");
    }

    @Test
    void aSlotWithoutPixelsTakesTheGamesPictureAtTheSlotsScale() throws FormatException {
        game.picture("textures/wood", 4, 0x00102030);
        game.picture("textures/t/#goo", 4, 0xff00ff00);
        game.picture("textures/#goo", 4, 0xffff0000);

        World world = game.load(Game.map()
                .texture("WOOD", 32, 32, new byte[0])
                .texture("*goo", 64, 64, new byte[0])
                .texInfo(0)
                .square(-1)
                .texInfo(1)
                .square(-1));

        assertThat(texture(world).argb()).containsOnly(0xff102030);
        assertThat(world.surfaces().get(0).mesh().vertices()[2 * Mesh.STRIDE + Mesh.TEXTURE])
                .isEqualTo(0.5f);
        assertThat(Game.textures(Game.material(world, 1).stages().get(0)).get(0).argb())
                .containsOnly(0xff00ff00);
    }

    @Test
    void oneWarningNamesTheMissingTexturesInUse() throws FormatException {
        World world = game.load(Game.map()
                .missingTexture()
                .texture("gone", 16, 16, new byte[0])
                .texture("unused", 16, 16, new byte[0])
                .texInfo(0)
                .square(-1)
                .texInfo(1)
                .square(-1)
                .texInfo(0)
                .square(0, 0)
                .light(new byte[4]));

        assertThat(game.warnings).singleElement().asString().endsWith(": slot 0, gone");
        assertThat(world.materials())
                .extracting(material -> material.stages().size())
                .containsExactly(1, 2, 2);
    }

    @Test
    void aLiquidRipplesOverTilesOf64WithoutItsOffset() throws FormatException {
        World world = game.load(Game.map()
                .texture("*water", 1)
                .texInfo(0, SPECIAL, 1, 0, 5)
                .square(0, 0)
                .light(new byte[4]));

        assertThat(stages(world)).singleElement().extracting(Stage::tcMods).isEqualTo(List.of(Liquid.RIPPLE));
        assertThat(world.surfaces().get(0).mesh().vertices()[2 * Mesh.STRIDE + Mesh.TEXTURE])
                .isEqualTo(0.25f);
    }

    @Test
    void aLiquidWithSamplesIsLitUnlessPlain() throws FormatException {
        QuakeMapBuilder map = faceOf(Game.map("wateralpha", ".5"), "*water");

        assertThat(stages(game.load(map)))
                .extracting(Stage::blend)
                .containsExactly(Blend.REPLACE, Blend.MULTIPLY_TWICE);
        assertThat(stages(game.loadPlain(map))).extracting(Stage::blend).containsExactly(Blend.REPLACE);
    }

    @ParameterizedTest
    @CsvSource({"*water, 0.5", "*LAVA1, 1", "*slime, 0.25", "*teleport, 0.5"})
    void aLiquidTakesItsOwnAlphaOrTheWaters(String name, float alpha) throws FormatException {
        World world = game.load(faceOf(Game.map("_wateralpha", ".5", "lavaalpha", "1", "slimealpha ", ".25"), name));

        assertThat(Game.material(world, 0).opacity()).isEqualTo(alpha);
        assertThat(Game.material(world, 0).sort()).isEqualTo(alpha == 1 ? Material.SORT_OPAQUE : Material.SORT_BLENDED);
    }

    @ParameterizedTest
    @CsvSource({"3, 0.5, 0", "2, 1, 1"})
    void waterStaysOpaqueWhereVisHidWhatIsBehindIt(int waterSees, float alpha, int warnings) throws FormatException {
        QuakeMapBuilder map = faceOf(Game.map("wateralpha", ".5"), "*water");
        map.lump("NODES", map.node(~1, ~2))
                .lump("LEAVES", map.leaf(Contents.SOLID, -1), map.leaf(Contents.EMPTY, 0), map.leaf(Contents.WATER, 1))
                .lump("VISIBILITY", QuakeMapBuilder.bytes(1, waterSees))
                .lump("MODELS", QuakeMapBuilder.model(0, 0, 2, 0, 1));

        assertThat(Game.material(game.load(map), 0).opacity()).isEqualTo(alpha);
        assertThat(game.warnings).hasSize(warnings);
    }

    @Test
    void theSkyIsTheLastSkyTextureInTwoLayers() throws FormatException {
        World world = game.load(faceOf(Game.map(), "sky1").texture("SKY2", 4, 1, QuakeMapBuilder.bytes(0, 16, 0, 32)));
        Stage front = stages(world).get(1);
        Matrix3x2d st = new Matrix3x2d();
        front.tcMods().forEach(mod -> ((TcMod.Linear) mod).appendTo(st, 1));

        assertThat(Game.material(world, 0).sky()).isEqualTo(Sky.of(List.of(), 0, true));
        assertThat(texture(world).argb()).containsExactly(0xff000000, 0xff202020);
        assertThat(texture(world).mipmapped()).isFalse();
        assertThat(Game.textures(front).get(0).argb()).containsExactly(0x101010, 0xff101010);
        assertThat(front.alphaTest()).isEqualTo(AlphaTest.FROM_HALF);
        assertThat(st.transformPosition(new Vector2d(1, 0)).mul(128)).isEqualTo(new Vector2d(378 + 16, 16));
    }

    @Test
    void aSkyBoxGetsSixSidesOfOneSize() throws FormatException {
        game.picture("gfx/env/duskrt", 2, 0xff0000ff);
        game.picture("gfx/env/duskup", 4, 0xffff0000);
        QuakeMapBuilder map = faceOf(Game.map("_sky", "dusk"), "sky1");

        List<Texture> box = Game.material(game.load(map), 0).sky().box();

        assertThat(box).hasSize(6).allMatch(side -> side.width() == 4 && side.height() == 4 && !side.tiles());
        assertThat(box.get(0).argb()).containsOnly(0xff0000ff);
        assertThat(game.warnings).singleElement().asString().contains("dusklf").doesNotContain("duskup");
        assertThat(stages(game.loadPlain(map))).hasSize(2);
    }

    @Test
    void aMissingSkyBoxLeavesTheLayers() throws FormatException {
        assertThat(stages(game.load(faceOf(Game.map("sky", "dusk"), "sky1")))).hasSize(2);
        assertThat(game.warnings).singleElement().asString().contains("gfx/env/dusk");
    }

    @Test
    void aSlotWithoutPixelsIsFoundInAWad() throws FormatException {
        game.wad("base.wad", false, 230, "wall");

        World world = game.load(Game.map("wad", "gfx\\base.wad")
                .texture("WALL", 16, 16, new byte[0])
                .texInfo(0)
                .square(-1));

        assertThat(world.textures())
                .singleElement()
                .matches(Texture::hasUnlit)
                .extracting(texture -> texture.argb()[0])
                .isEqualTo(0xffe6e6e6);
        assertThat(game.warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"*water0,WATER", "*slime,WATER", "*LAVA1,LAVA", "*old_lava,LAVA", "*teleport,SOLID", "lava_rock,SOLID"})
    void aLiquidsNameTellsItsSubstance(String name, Material.Substance substance) throws FormatException {
        assertThat(Game.material(game.load(faceOf(Game.map("wateralpha", ".5"), name)), 0)
                        .substance())
                .isEqualTo(substance);
    }

    @ParameterizedTest
    @CsvSource({"255,false,0", "64,true,2"})
    void aSkyBoxWithHolesKeepsTheLayersBehindIt(int alpha, boolean behind, int layers) throws FormatException {
        game.picture("gfx/env/duskrt", 2, alpha << 24 | 0xff);
        Material material = Game.material(game.load(faceOf(Game.map("sky", "dusk"), "sky1")), 0);

        assertThat(material.sky().cloudsBehind()).isEqualTo(behind);
        assertThat(material.sky().box().get(0).argb()).containsOnly(alpha << 24 | 0xff);
        assertThat(material.stages()).hasSize(layers);
    }
}
