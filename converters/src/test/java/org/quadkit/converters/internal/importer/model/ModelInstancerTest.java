package org.quadkit.converters.internal.importer.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.converters.internal.importer.spawn.ClassTableTest.entity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.importer.Games;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.TestArchives;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;
import org.quadkit.formats.entity.Entity;

class ModelInstancerTest {
    private final Map<String, byte[]> files = new HashMap<>(Map.of("gfx/palette.lmp", new byte[768]));
    private final List<String> warnings = new ArrayList<>();
    /** A floor from (0, 0) to (16, 16) at z = 0, with two styles. */
    private final QuakeMapBuilder map = new QuakeMapBuilder()
            .entity("classname", "info_player_start")
            .texture("floor", 1)
            .texInfo(0)
            .square(0, 0, 5)
            .light(QuakeMapBuilder.bytes(0, 40, 0, 80, 10, 10, 10, 10));

    @Test
    void aModelIsLitByEachStyleOfTheLightmapUnderIt() throws FormatException {
        var light = new FloorLight(load(SceneOptions.defaults()), FloorLight.Rules.AS_FOUND);

        // Three quarters of the way from 0 to 60 is 45; 0.88 of that is ambient and 1.12 directed.
        assertThat(light.light(new Vector3f(12, 8, 100)).shares())
                .containsExactly(
                        new ModelLight.Share(0, 0x282828, 0x323232), new ModelLight.Share(5, 0x090909, 0x0b0b0b));
        assertThat(light.light(new Vector3f(12, 8, -4))).isEqualTo(light.light(new Vector3f(12, 8, 100)));
        assertThat(light.light(new Vector3f(20, 8, 100)).shares()).isEmpty();
    }

    @Test
    void anEngineMayHoldBackBrightLight() throws FormatException {
        World world = load(SceneOptions.defaults());
        var capped = new FloorLight(world, new FloorLight.Rules(2, 10));

        assertThat(capped.light(new Vector3f(8, 8, 1)).shares().stream()
                        .mapToInt(share -> share.ambient() & 0xff)
                        .sum())
                .isBetween(17, 20);
    }

    @Test
    void aFileIsConvertedOnceAndTurnedWithItsPitchNegated() throws FormatException {
        files.put("a.mdl", TestModels.mdl(8, "a1", "a2"));
        map.entity("classname", "misc_model", "model", "a.mdl", "origin", "1 2 3", "angles", "90 0 0", "scale", "2")
                .entity("classname", "misc_model", "mdl", "A.MDL", "frame", "1", "angle", "90")
                .entity("classname", "misc_model", "model", "a.mdl", "spawnflags", "512");
        List<ModelInstance> modelInstances = load(SceneOptions.defaults()).modelInstances();

        assertThat(modelInstances)
                .extracting(ModelInstance::origin)
                .containsExactly(new Vector3f(1, 2, 3), new Vector3f());
        assertThat(modelInstances.get(0).axes().m02()).isCloseTo(2, within(1e-5f));
        assertThat(modelInstances.get(1).axes().m01()).isCloseTo(1, within(1e-5f));
        assertThat(modelInstances.get(0).spinDegreesPerSecond()).isEqualTo(100);
        assertThat(modelInstances.get(1).model().animations().get(0).poses()).containsExactly(1);
        assertThat(modelInstances.get(1).model().parts())
                .isSameAs(modelInstances.get(0).model().parts());
        assertThat(modelInstances.get(1).materials())
                .isEqualTo(modelInstances.get(0).materials());
        assertThat(load(SceneOptions.defaults().withModels(false)).modelInstances())
                .isEmpty();
        assertThat(load(SceneOptions.defaults().withPlain(true)).modelInstances())
                .isEmpty();
    }

    @Test
    void absentModelsMakeOneWarningAndABrokenOneCostsOnlyItself() throws FormatException {
        files.put("progs/dog.mdl", new byte[3]);
        files.put("maps/b_shell0.bsp", map.build());
        Stream.of("monster_army", "monster_army", "monster_ogre", "monster_dog", "item_shells", "item_shells")
                .forEach(name -> map.entity("classname", name));
        World world = load(SceneOptions.defaults());

        assertThat(warnings).hasSize(2).startsWith("absent models are left out: progs/ogre.mdl, progs/soldier.mdl");
        assertThat(warnings.get(1)).contains("progs/dog.mdl", "only 3 bytes");
        assertThat(world.brushInstances())
                .extracting(BrushInstance::firstSurface)
                .containsExactly(1, 1);
        assertThat(world.surfaces()).hasSize(2);
    }

    @Test
    void anItemBoxIsTurnedAboutItsOriginAndModelsTakeTheirAlpha() throws FormatException {
        files.put("maps/b_shell0.bsp", map.build());
        files.put("a.mdl", TestModels.mdl(0, "a"));
        map.entity("classname", "item_shells", "angle", "90", "alpha", "0.5")
                .entity("classname", "misc_model", "model", "a.mdl", "alpha", "0.5")
                .entity("classname", "misc_model", "model", "a.mdl", "alpha", "-1");

        World world = load(SceneOptions.defaults());

        Surface box = world.surfaces().get(world.brushInstances().get(0).firstSurface());
        assertThat(box.mesh().bounds().middle().distance(-8, 8, 0)).isLessThan(1e-4f);
        assertThat(world.modelInstances()).hasSize(1);
        assertThat(List.of(box.material(), world.modelInstances().get(0).materials()[0]))
                .allMatch(number -> world.materials().get(number).opacity() == 0.5f);
    }

    @Test
    void theMissionPacksClassesHaveModels() throws FormatException {
        Stream.of("monster_gremlin", "item_plasma").forEach(name -> map.entity("classname", name));

        load(SceneOptions.defaults());

        assertThat(warnings).contains("absent models are left out: maps/b_plas0.bsp, progs/grem.mdl");
    }

    @Test
    void manyInstancesOfOneLargeModelAreCutShort() throws FormatException {
        files.put("a.mdl", TestModels.mdl(0, "a"));
        byte[] frame = QuakeMapBuilder.pack(0, 0, 0, 1, 1, (byte) 8);
        files.put(
                "a.spr",
                QuakeMapBuilder.pack(
                        "IDSP",
                        1,
                        2,
                        1f,
                        1,
                        1,
                        1024,
                        0f,
                        0,
                        QuakeMapBuilder.pack(Collections.nCopies(1024, frame).toArray())));
        for (int i = 0; i < 700; i++) {
            map.entity("classname", "misc_model", "model", "a.spr");
        }
        map.entity("classname", "misc_model", "model", "a.mdl");

        // The first of each, and as many more as 2^22 corners allow at 6 a picture.
        assertThat(load(SceneOptions.defaults()).modelInstances()).hasSize(2 + 682);
        assertThat(warnings).containsExactly("too many entities show the same models; 17 are left out");
    }

    @Test
    void anItemDropsToTheFloorEvenWhereNoPlayerFits() throws FormatException {
        World world = load(SceneOptions.defaults());
        CollisionWorld lowRoom = (from, to) -> new CollisionWorld.Sweep(0, CollisionWorld.Sweep.CLEAR.hit(), true);
        CollisionWorld groundAt20 = (from, to) -> new CollisionWorld.Sweep(
                (from.z() - 70) / (from.z() - to.z()), CollisionWorld.Sweep.CLEAR.hit(), false);
        Entity item = entity("item_armor_body", "origin", "8 8 100");

        // Its box reaches 15 down, and it floats 4 above that.
        assertThat(restingHeight(world, groundAt20, item)).isEqualTo(39);
        assertThat(restingHeight(world, lowRoom, item)).isEqualTo(19);
        assertThat(restingHeight(world, CollisionWorld.NONE, item)).isEqualTo(104);
        assertThat(restingHeight(world, groundAt20, entity("item_armor_body", "origin", "8 8 100", "spawnflags", "1")))
                .isEqualTo(104);
    }

    @Test
    void aGlowAddsItsColourByItsAmount() {
        Material sprite = SpriteImporter.unlit(Texture.placeholder("glow"), false, 1);
        Entity glow = entity("env_glow", "rendermode", "3", "renderamt", "51", "rendercolor", "255 0 255");
        Stage stage = Games.withId("halfLife")
                .modelRules()
                .spriteMaterial(sprite, glow, 1)
                .stages()
                .get(0);

        assertThat(stage.blend()).isEqualTo(Blend.ADD);
        assertThat(stage.rgbGen()).isEqualTo(new RgbGen.Constant(0.2f, 0, 0.2f));
        assertThat(stage.writesDepth()).isFalse();
    }

    private static float restingHeight(World map, CollisionWorld collision, Entity item) {
        var world = World.builder("", map.visibility())
                .materials(map.materials())
                .surfaces(map.surfaces())
                .lightStyles(map.lightStyles())
                .collision(collision)
                .spawns(map.spawns())
                .build();
        GameProfile game = Games.withId("quake3");
        return new ModelPlacer(world, game.modelRules(), game.spawnRules().player())
                .origin(
                        item,
                        game.spawnRules().classTable().appearances(item, item).get(0))
                .z;
    }

    private World load(SceneOptions options) throws FormatException {
        files.put("maps/test.bsp", map.build());
        try (GameSource source =
                GameSource.of(TestArchives.of("game", files), (file, message) -> warnings.add(message))) {
            return SceneAccess.world(source.load("test", options));
        }
    }
}
