package org.quadkit.converters.internal.importer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.importer.model.ModelPlacer;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.importer.spawn.SpawnedModel;
import org.quadkit.converters.internal.importer.spawn.Spawner;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.SpawnList;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.entity.Entity;

/** What a map shows at one time by the stock rules. It needs no model's file. */
public final class ShownEntities {
    /** {@code entity} is an index into {@link World#entities}. */
    private record Shown(int entity, String model, Vector3fc origin, Vector3fc angles, int frame, int skin) {}

    private ShownEntities() {}

    /** In the map's order. {@code bare} is a world that was loaded without models. */
    public static List<SpawnList.Item> at(double seconds, World bare, GameProfile game, Warnings warnings) {
        List<SpawnedModel> models = Spawner.models(bare, game.spawnRules());
        var placer = new ModelPlacer(bare, game.modelRules(), game.spawnRules().player());
        // Game logic moves instances, so an empty one stands in for each model.
        List<Instance> instances = new ArrayList<>(bare.instances());
        for (SpawnedModel model : models) {
            Vector3f origin = placer.origin(model.spawned().entity(), model.appearance());
            instances.add(new BrushInstance(0, 0, origin, 0, model.spawned().number()));
        }
        World world = GameLogic.addedTo(bare.toBuilder().instances(instances).build(), warnings);
        WorldState state = world.simulation().stateAt(seconds);
        List<Shown> shown = new ArrayList<>();
        for (int number = 0; number < instances.size(); number++) {
            if (!state.isPresent(number)) {
                continue;
            }
            Transform pose = state.transform(world, number);
            if (number >= bare.instances().size()) {
                shown.add(model(models.get(number - bare.instances().size()), pose));
            } else if (instances.get(number) instanceof BrushInstance brush && isSeen(brush, world, game)) {
                Vector3f angles = turned(new Vector3f(), pose);
                shown.add(
                        new Shown(brush.entity(), "*" + brush.model(), pose.origin(), angles, state.frame(number), 0));
            }
        }
        shown.sort(Comparator.comparingInt(Shown::entity));
        return shown.stream()
                .map(each -> new SpawnList.Item(
                        bare.entities().get(each.entity).value("classname"),
                        each.model,
                        each.origin,
                        each.angles,
                        each.frame,
                        each.skin))
                .toList();
    }

    /** A wall of clip brushes has no faces, but unlike a trigger it keeps its model. */
    private static boolean isSeen(BrushInstance brush, World world, GameProfile game) {
        return brush.model() > 0
                && brush.entity() != Instance.NO_ENTITY
                && (brush.hasSurfaces()
                        || game.spawnRules()
                                .isDrawn(world.entities().get(brush.entity()).parsed(), false));
    }

    private static Shown model(SpawnedModel model, Transform pose) {
        Entity entity = model.spawned().entity();
        Appearance appearance = model.appearance();
        return new Shown(
                model.spawned().number(),
                appearance.file(),
                pose.origin(),
                turned(new Vector3f(ModelPlacer.angles(entity, appearance)), pose),
                appearance.frames().first(),
                appearance.skin());
    }

    private static Vector3f turned(Vector3f angles, Transform pose) {
        if (!pose.isRotated()) {
            return angles;
        }
        Vector3f own = angles.mul((float) Math.toRadians(1), new Vector3f());
        Matrix3f axes = new Matrix3f(pose.rotation()).rotateZYX(own.y, own.x, own.z);
        Vector3f euler = axes.getEulerAnglesZYX(new Vector3f()).mul((float) Math.toDegrees(1));
        return new Vector3f(euler.y, euler.z, euler.x);
    }
}
