package org.quadkit.converters.internal.importer.halflife;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.filled;
import static org.quadkit.formats.bsp.quake.QuakeMapBuilder.model;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.importer.bsp.Game;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.entity.Entity;

class HalfLifeImporterTest {
    private final Game game = new Game(HalfLifeImporter::load);

    private static QuakeMapBuilder map() {
        return new QuakeMapBuilder(QuakeBsp.Format.BSP30)
                .entity(
                        "classname",
                        "worldspawn",
                        "skyname",
                        "s",
                        "wad",
                        "\\half-life\\valve\\one.wad;C:/maps/TWO.WAD;lost.wad")
                .entity("classname", "info_player_1_spawn", "origin", "0 0 36")
                .light(filled(12, 100));
    }

    /** Its one face belongs to model 1. */
    private static QuakeMapBuilder withModel(String texture) {
        return map().texture(texture, 1)
                .texInfo(0)
                .square(0, 0)
                .lump("MODELS", model(0, 0, 1, 0, 0), model(~1, 0, 0, 0, 1));
    }

    private World face(String texture, int index) throws FormatException {
        return game.load(map().texture(texture, index).texInfo(0).square(0, 0));
    }

    private Material inMode(int mode) throws FormatException {
        return Game.material(
                game.load(withModel("glass")
                        .entity(
                                "classname",
                                "func_wall",
                                "model",
                                "*1",
                                "rendermode",
                                Integer.toString(mode),
                                "renderamt",
                                "51",
                                "rendercolor",
                                "255 0 0")),
                0);
    }

    private static Texture texture(World world, int surface) {
        return Game.material(world, surface).textures().findFirst().orElseThrow();
    }

    @Test
    void brightnessFollowsTheEngineUnlessPlain() throws FormatException {
        QuakeMapBuilder map = map().texture("wall", 240).texInfo(0).square(0, 0);
        World usual = game.load(map);
        World plain = game.loadPlain(map);

        assertThat(texture(plain, 0).argb()).containsOnly(0xfff00040);
        assertThat(texture(usual, 0).argb()).containsOnly(0xfff20054);
        assertThat(texture(usual, 0).hasUnlit()).isFalse();
        assertThat(plain.lightStyles().value(0, 0)).isEqualTo(132);
        assertThat(usual.lightStyles().value(0, 0)).isEqualTo(176);
        assertThat(usual.lightStyles().value(200, 0)).isEqualTo(176);
        assertThat(usual.spawns().get(0).eye()).isEqualTo(new Vector3f(0, 0, 64));
    }

    @Test
    void namesMakeHolesLiquidsAndHiddenFaces() throws FormatException {
        assertThat(texture(face("{fence", 255), 0).argb()).containsOnly(0);
        assertThat(texture(face("wall", 255), 0).isOpaque()).isTrue();
        assertThat(Game.material(face("!pool", 1), 0).stages())
                .singleElement()
                .satisfies(stage -> assertThat(stage.tcMods()).singleElement().isInstanceOf(TcMod.Ripple.class));
        assertThat(face("AAATRIGGER", 1).surfaces().get(0).mesh()).isSameAs(Mesh.EMPTY);
    }

    @Test
    void theSkyIsTheBoxInGfxEnvOrAPlaceholder() throws FormatException {
        assertThat(Game.material(face("sky", 1), 0).textures()).hasSize(6);
        assertThat(game.warnings).singleElement().asString().contains("gfx/env/s is missing");

        Arrays.stream(CubeFace.values()).forEach(side -> game.picture("gfx/env/s" + side.suffix(), 2, 0xff123456));
        assertThat(texture(face("SKY", 1), 0).argb()).containsOnly(0xff123456);
        QuakeMapBuilder otherKey =
                new QuakeMapBuilder(QuakeBsp.Format.BSP30).entity("classname", "worldspawn", "sky", "s");
        assertThat(texture(game.load(otherKey.texture("sky", 1).texInfo(0).square(-1)), 0)
                        .argb())
                .containsOnly(0xff123456);
    }

    @Test
    void randomTilesVaryFromFaceToFaceAndStandStill() throws FormatException {
        QuakeMapBuilder map = map().texture("-0tile", 1).texture("-1tile", 2);
        IntStream.range(0, 16).forEach(i -> map.texInfo(0, 0, 1, 0, 16 * i).square(0, 0));

        assertThat(game.load(map).materials())
                .extracting(material -> material.textures().map(Texture::name).toList())
                .containsExactlyInAnyOrder(List.of("-0tile"), List.of("-1tile"));
    }

    @Test
    void theLaterNamedWadWinsAndAnyOtherIsTheLastResort() throws FormatException {
        game.wad("one.wad", true, 1, "a", "b");
        game.wad("two.wad", true, 2, "A");
        game.wad("also.wad", true, 3, "b", "c");
        QuakeMapBuilder map = map();
        List.of("a", "b", "c", "d").forEach(name -> map.texture(name, 16, 16, new byte[0]));
        IntStream.range(0, 4).forEach(slot -> map.texInfo(slot).square(0, 0));

        World world = game.loadPlain(map);

        assertThat(IntStream.range(0, 3).map(i -> texture(world, i).argb()[0]))
                .containsExactly(0xff020040, 0xff010040, 0xff030040);
        assertThat(game.warnings)
                .containsExactly(
                        "a placeholder is drawn for the missing textures: d",
                        "the game lacks WADs that the map names: lost.wad");
    }

    @Test
    void renderModesBlendAndOnlyTheOpaqueOnesAreLit() throws FormatException {
        assertThat(inMode(1).stages())
                .singleElement()
                .extracting(Stage::rgbGen)
                .isEqualTo(new RgbGen.Constant(1, 0, 0));
        assertThat(inMode(2).opacity()).isEqualTo(0.2f);
        assertThat(inMode(2).stages()).hasSize(1);
        assertThat(inMode(4).opacity()).isOne();
        assertThat(inMode(4).stages()).hasSize(2);
        assertThat(inMode(5).stages())
                .singleElement()
                .extracting(Stage::blend, Stage::rgbGen)
                .containsExactly(Blend.ADD, RgbGen.grey(0.2f));
    }

    @Test
    void entitiesThatShareAModelKeepTheirOwnModes() throws FormatException {
        World world = game.load(withModel("wall")
                .entity("classname", "func_wall", "model", "*1")
                .entity("classname", "func_wall", "model", "*1", "rendermode", "2")
                .entity("classname", "func_buyzone", "model", "*1"));

        assertThat(world.brushInstances())
                .extracting(
                        entity -> Game.material(world, entity.firstSurface()).name())
                .containsExactly("wall", "hidden");
    }

    @Test
    void tooManyEntitiesOfOneModelAreLeftOut() throws FormatException {
        QuakeMapBuilder map = map().texture("wall", 1)
                .texInfo(0)
                .face(new float[2 * 1024], -1)
                .lump("MODELS", QuakeMapBuilder.model(0, 0, 1, 0, 0), QuakeMapBuilder.model(~1, 0, 0, 0, 1));
        for (int i = 0; i < 520; i++) {
            map.entity("classname", "func_wall", "model", "*1");
        }

        assertThat(game.load(map).brushInstances()).hasSize(1 + 512);
        assertThat(game.warnings).contains("too many entities show the same models; 7 are left out");
    }

    @Test
    void aConveyorScrollsAtItsSpeed() throws FormatException {
        World world =
                game.load(withModel("scrollbelt").entity("classname", "func_conveyor", "model", "*1", "speed", "32"));

        assertThat(Game.material(world, 0).stages().get(0).tcMods()).containsExactly(new TcMod.Scroll(-2, 0));
    }

    @Test
    void aSwitchedLightMayHaveItsOwnPattern() throws FormatException {
        LightStyles styles = game.loadPlain(map().entity("classname", "light", "style", "32", "pattern", "az")
                        .entity("classname", "light_spot", "style", "33", "pattern", "z", "spawnflags", "1"))
                .lightStyles();

        assertThat(styles.patterns().get(32)).containsExactly(0, 275);
        assertThat(styles.patterns().get(33)).containsExactly(0);
    }

    @Property(tries = 300, seed = "1")
    void aDamagedMapIsRefusedOrSound(@ForAll long seed) {
        byte[] content = withModel("-0a")
                .texture("-1a", 2)
                .texture("!b", 3)
                .texInfo(2)
                .square(0, 0)
                .entity("classname", "func_water", "model", "*1", "rendermode", "2", "renderamt", "9")
                .build();
        new Random(seed).ints(8, 0, content.length * 8).forEach(bit -> content[bit / 8] ^= (byte) (1 << (bit % 8)));
        try {
            Game.assertSound(game.load(content, false, Map.of()));
        } catch (FormatException e) {
            assertThat(e).hasMessageContaining("t.bsp");
        }
    }

    @ParameterizedTest
    @CsvSource({"!a,-3,WATER", "!a,-5,LAVA", "laser,0,SOLID"})
    void aLiquidsNameAndSkinTellItsSubstance(String texture, String skin, Material.Substance substance)
            throws FormatException {
        byte[] pool = QuakeMapBuilder.pack(0f, 0f, -64f, 16f, 16f, 0f, 0f, 0f, 0f, 0, -1, -1, -1, 0, 0, 1);
        QuakeMapBuilder map = withModel(texture)
                .lump("MODELS", model(0, 0, 1, 0, 0), pool)
                .entity("classname", "func_water", "model", "*1", "skin", skin);

        assertThat(Game.material(game.load(map), 0).substance()).isEqualTo(substance);
    }

    @Test
    void aSpriteOfFireIsAFlameUnlessItStartsOff() throws FormatException {
        World world = game.load(map().entity(
                        "classname", "env_sprite", "model", "sprites/fire.spr", "origin", "100 0 0")
                .entity("classname", "env_sprite", "model", "sprites/fire.spr", "origin", "0 0 0", "targetname", "a")
                .entity("classname", "env_sprite", "model", "fire/glow.spr", "origin", "0 0 0"));

        assertThat(world.particleSources())
                .containsExactly(new ParticleSource(ParticleSource.Kind.FLAME, new Bounds(92, -8, 12, 108, 8, 26)));
    }

    @Test
    void anEntityWithALiquidSkinIsSwumIn() throws FormatException {
        byte[] pool = QuakeMapBuilder.pack(0f, 0f, -64f, 16f, 16f, 0f, 0f, 0f, 0f, 0, -1, -1, -1, 0, 0, 1);
        CollisionWorld collision = game.load(withModel("!a")
                        .lump("MODELS", model(0, 0, 1, 0, 0), pool)
                        .entity("classname", "func_water", "model", "*1", "skin", "-3", "origin", "0 0 500"))
                .collision();

        assertThat(collision.effectsAt(new Vector3d(8, 8, 519))).containsExactly(new TriggerEffect.Liquid());
        assertThat(collision.effectsAt(new Vector3d(8, 8, 521))).isEmpty();
    }

    @Test
    void aMissingSkyFallsBackOnTheDesert() throws FormatException {
        CubeFace.ALL.forEach(side -> game.picture("gfx/env/desert" + side.suffix(), 4, 0xff102030));

        assertThat(texture(face("sky", 1), 0).argb()).containsOnly(0xff102030);
        assertThat(game.warnings).singleElement().asString().contains("gfx/env/s is missing; gfx/env/desert is drawn");
    }

    @Test
    void aFenceKeepsAlphaAboveAQuarter() throws FormatException {
        AlphaTest test = Game.material(face("{fence", 1), 0).stages().get(0).alphaTest();

        assertThat(test.least()).isEqualTo(64);
    }

    @Test
    void aTriggerThatSparesPlayersIsNoPit() {
        for (int flags : new int[] {0, 8}) {
            var hurt = new Entity(List.of(
                    new Entity.Pair("classname", "trigger_hurt"),
                    new Entity.Pair("dmg", "1000"),
                    new Entity.Pair("spawnflags", Integer.toString(flags))));

            assertThat(HalfLifeSpawnRules.INSTANCE.isPit(hurt)).isEqualTo(flags == 0);
        }
    }

    @Test
    void anEnvSpritesYawBecomesItsRoll() {
        var rules = new HalfLifeModelRules();
        var sprite = new Entity(List.of(new Entity.Pair("classname", "env_sprite")));

        assertThat(rules.spriteAngles(sprite, new float[] {5, 30, 0})).containsExactly(5, 0, 30);
        assertThat(rules.spriteAngles(sprite, new float[] {5, 30, 1})).containsExactly(5, 30, 1);
        assertThat(rules.spriteAngles(FaceMaterials.WORLD, new float[] {5, 30, 0}))
                .containsExactly(5, 30, 0);
    }

    @Test
    void aDecalIsClippedToItsFaceAndLiesUnderItsLight() throws FormatException {
        game.wad("decals.wad", true, 100, "{blot");
        QuakeMapBuilder map = map().texture("wall", 1)
                .texInfo(0)
                .square(0, 0)
                .entity("classname", "infodecal", "texture", "{BLOT", "origin", "2 8 3")
                .entity("classname", "infodecal", "texture", "{blot", "origin", "2 8 5")
                .entity("classname", "infodecal", "texture", "{lost", "origin", "2 8 0");
        World world = game.load(map);

        assertThat(world.brushInstances()).hasSize(1);
        Surface decal = world.surfaces().get(world.brushInstances().get(0).firstSurface());
        assertThat(decal.mesh().bounds()).isEqualTo(new Bounds(0, 0, 0, 10, 16, 0));
        assertThat(decal.lightmap())
                .isNotNull()
                .isSameAs(world.surfaces().get(0).lightmap());
        List<Stage> stages = world.materials().get(decal.material()).stages();
        assertThat(stages).map(Stage::blend).containsExactly(Blend.REPLACE, Blend.ALPHA, Blend.MULTIPLY_TWICE);
        // With its margins the picture spans 32 units, from x = -14 and y = -8. The wall's spans 16.
        assertThat(stages.get(1).tcMods()).containsExactly(new TcMod.Transform(0.5f, 0, 0, 0.5f, 14 / 32f, 8 / 32f));
        assertThat(Game.textures(stages.get(1)).get(0).argb()[16 * 32 + 16] >>> 24)
                .isEqualTo(100);
        assertThat(game.warnings).singleElement().asString().contains("{lost");
        assertThat(game.loadPlain(map).brushInstances()).isEmpty();
    }

    @Test
    void anEnvFogIsDrawnAndAModsKeyIsNamed() throws FormatException {
        World foggy = game.load(map().entity("classname", "env_fog", "density", "0.002", "rendercolor", "16 32 48"));
        World keyed = game.load(Game.map("fog", "240 1550 54 55 59"));

        assertThat(foggy.globalFog()).isEqualTo(new GlobalFog(0x102030, 0.002f, 0));
        assertThat(keyed.globalFog()).isNull();
        assertThat(game.warnings).filteredOn(warning -> warning.contains("fog")).hasSize(1);
    }

    @Test
    void aPoolsCurrentCarriesASwimmerAndMovesWithIt() throws FormatException {
        byte[] pool = QuakeMapBuilder.pack(0f, 0f, -64f, 16f, 16f, 0f, 0f, 0f, 0f, 0, -1, -1, -1, 0, 0, 1);
        CollisionWorld collision = game.load(withModel("!a")
                        .lump("MODELS", model(0, 0, 1, 0, 0), pool)
                        .entity("classname", "func_water", "model", "*1", "skin", "-10"))
                .collision();
        WorldState risen = WorldState.builder()
                .move(0, Transform.at(new Vector3f(0, 0, 500)))
                .build();

        assertThat(collision.in(risen).effectsAt(new Vector3d(8, 8, 519)))
                .containsExactlyInAnyOrder(new TriggerEffect.Liquid(), new TriggerEffect.Wind(new Vector3f(0, 100, 0)));
        assertThat(collision.in(risen).effectsAt(new Vector3d(8, 8, 19))).isEmpty();
    }
}
