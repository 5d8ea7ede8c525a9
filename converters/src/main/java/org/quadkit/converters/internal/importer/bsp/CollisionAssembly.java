package org.quadkit.converters.internal.importer.bsp;

import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.Collider;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.CollisionModel;
import org.quadkit.converters.internal.geometry.collision.HullSet;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.CollisionWorld;

/** Puts a map's collision together, the same way for every format: the world, its triggers, then each brush entity. */
public final class CollisionAssembly {
    /** What a BSP format knows of its models. Model 0 is the world. */
    public interface Models {
        HullSet hulls();

        CollisionModel solid(int model);

        /** The liquids and ladders that a model's contents make, moved by {@code origin}. */
        List<TriggerZone> contents(int model, Vector3fc origin);

        /** The space of a trigger or other brush entity. */
        BrushVolume volume(SpawnedBrush brush);

        /** The regions of the triggers that kill. */
        List<Collider> pits();

        /** The height of the world's lowest point. */
        double bottom();
    }

    private CollisionAssembly() {}

    /**
     * The collision of a map.
     *
     * @param instances the brush entities, each at the index that it has among the world's instances
     */
    public static ColliderSet of(Models models, SpawnedMap spawned, List<SpawnedBrush> instances) {
        var unmoved = new Vector3f();
        ColliderSet.Builder set = ColliderSet.builder(
                        models.hulls(), spawned.rules().player())
                .solid(CollisionWorld.FIXED, models.solid(0), unmoved, false);
        ListMultimap<Integer, TriggerZone> triggers = spawned.triggerZones(models::volume);
        List<List<TriggerZone>> owned = new ArrayList<>();
        for (SpawnedBrush placed : instances) {
            owned.add(
                    spawned.isFrozen()
                            ? List.of()
                            : triggers.removeAll(placed.spawned().number()));
        }
        List<TriggerZone> zones = new ArrayList<>(triggers.values());
        zones.addAll(models.contents(0, unmoved));
        set.zones(CollisionWorld.FIXED, zones, unmoved);
        for (int instance = 0; instance < instances.size(); instance++) {
            SpawnedBrush placed = instances.get(instance);
            if (placed.is(SpawnedEntity.Role.SOLID)) {
                set.solid(instance, models.solid(placed.model()), placed.origin(), placed.is(SpawnedEntity.Role.LIFT));
            }
            List<TriggerZone> own = new ArrayList<>(owned.get(instance));
            if (placed.is(SpawnedEntity.Role.DRAWN)) {
                own.addAll(models.contents(placed.model(), placed.origin()));
            }
            set.zones(instance, own, placed.origin());
        }
        return set.build(models.pits(), models.bottom());
    }
}
