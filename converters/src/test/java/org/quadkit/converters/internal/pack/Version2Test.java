package org.quadkit.converters.internal.pack;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.Ownership;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.v1.Schema;
import org.quadkit.converters.internal.pack.v2.Version2;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;

/** The keys that version 2 adds to a scene. */
class Version2Test {
    private static final World OLD = SampleWorld.all().get("everything");
    static final World NEW = withEveryNewKey(OLD);

    @TempDir
    Path dir;

    @Test
    void allComeBackTogether() throws IOException {
        World read = read(Version2.SCHEMA, scene -> {});

        TestPacks.assertSame(read, NEW.toBuilder().emission(Emission.NONE).build());
        TestPacks.assertSame(
                ((ColliderSet) read.collision()).pointSolids().orElseThrow(),
                ((ColliderSet) NEW.collision()).pointSolids().orElseThrow());
    }

    @Test
    void theFrozenReaderIgnoresThemAll() throws IOException {
        TestPacks.assertSame(
                read(Schema.VERSION_1, scene -> {}),
                OLD.toBuilder().emission(Emission.NONE).build());
    }

    @Test
    void numbersThatDoNotFitAreRefused() {
        assertRefused(
                "props[0].entity",
                scene -> scene.getAsJsonArray("props").get(0).getAsJsonObject().addProperty("entity", 1));
        assertRefused("owners.solids[1].instance", scene -> secondRun(scene).addProperty("instance", 5));
        assertRefused("the counts do not add up to 2", scene -> secondRun(scene).addProperty("count", 2));
        assertRefused("this owner is listed twice", scene -> secondRun(scene).remove("instance"));
    }

    private static JsonObject secondRun(JsonObject scene) {
        return scene.getAsJsonObject("solids")
                .getAsJsonObject("owners")
                .getAsJsonArray("solids")
                .get(1)
                .getAsJsonObject();
    }

    private void assertRefused(String cause, Consumer<JsonObject> damage) {
        assertThatThrownBy(() -> read(Version2.SCHEMA, damage))
                .isInstanceOf(FormatException.class)
                .hasMessageContaining(cause);
    }

    private World read(Schema schema, Consumer<JsonObject> change) throws IOException {
        try (Pack pack = Pack.open(TestPacks.write(dir.resolve("a.qpk"), Map.of("a", NEW)))) {
            PackInput input = TestPacks.input(pack);
            Node scene = input.json(input.json(pack.maps().get(0)).at("full"));
            change.accept(scene.json().getAsJsonObject());
            return schema.scenes().read(scene, NEW.textures().toList(), input);
        }
    }

    private static World withEveryNewKey(World world) {
        BrushInstance brush = world.brushInstances().get(0);
        return world.toBuilder()
                .materials(
                        world.materials().stream().map(Version2Test::material).toList())
                .instances(
                        List.of(new BrushInstance(
                                brush.firstSurface(), 1, brush.origin(), brush.model(), 0, List.of(2))),
                        world.modelInstances().stream().map(Version2Test::prop).toList())
                .entitySpawns(List.of(new EntitySpawn(0, new Bounds(1, 2, 3, 4, 5, 6))))
                .collision(collision((ColliderSet) world.collision()))
                .build();
    }

    private static Material material(Material material) {
        Sky sky = material.sky();
        return material.toBuilder()
                .clampTime(7)
                .sky(sky == null ? null : sky.withRotation(new Sky.Rotation(new Vector3f(0, 0.6f, 0.8f), 5, 9)))
                .stages(material.stages().stream().map(Version2Test::stage).toList())
                .build();
    }

    private static Stage stage(Stage stage) {
        List<TcMod> changes = new ArrayList<>(stage.tcMods());
        changes.replaceAll(change -> change instanceof TcMod.Ripple ripple ? ripple.sampledAtVertices() : change);
        AlphaTest test = stage.alphaTest() == AlphaTest.FROM_HALF ? AlphaTest.ABOVE_QUARTER : stage.alphaTest();
        return stage.withCoordinates(stage.tcGen(), List.copyOf(changes))
                .withTests(test, stage.writesDepth(), stage.depthEqual());
    }

    private static ModelInstance prop(ModelInstance prop) {
        Model model = prop.model();
        List<Model.Animation> animations = List.of(
                model.animations().get(0).asDirectional(), model.animations().get(1));
        return prop.withEntity(0)
                .withModel(new Model(model.name(), model.parts(), animations, model.facing(), model.skins()));
    }

    private static ColliderSet collision(ColliderSet set) {
        var origin = new Vector3f(2, 3, 4);
        List<Ownership.Run> both =
                List.of(new Ownership.Run(CollisionWorld.FIXED, new Vector3f(), 1), new Ownership.Run(0, origin, 1));
        return set.withEffects(set.zones().stream()
                        .map(zone -> zone.effect() instanceof TriggerEffect.Liquid
                                ? new TriggerEffect.Liquid(0x80102030)
                                : zone.effect())
                        .toList())
                .ownedBy(new Ownership(
                        both,
                        List.of(new Ownership.Run(1, origin, 1)),
                        List.of(new Ownership.Run(2, origin, set.zones().size())),
                        new Vector3f(0, 0, -18)))
                .with(new ColliderSet.PointSolids(set.solids(), both, 0.5f));
    }
}
