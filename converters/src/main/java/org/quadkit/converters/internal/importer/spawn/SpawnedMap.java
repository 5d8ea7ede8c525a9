package org.quadkit.converters.internal.importer.spawn;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.formats.entity.Entity;

/**
 * What {@link Spawner} decided for one map. Importers turn it into surfaces, instances and colliders.
 *
 * @param entities those that are present, in the map's order
 * @param modelCount how many brush models the map has, the world among them
 * @param models worked out only if they are wanted
 */
public record SpawnedMap(
        SpawnRules rules,
        List<SpawnedEntity> entities,
        int modelCount,
        LightStyles lightStyles,
        Supplier<List<SpawnedModel>> models) {
    /** The brush entities of one role. Those that name a model which the map lacks go to {@code lacking}. */
    public List<SpawnedBrush> brushes(SpawnedEntity.Role role, Consumer<Entity> lacking) {
        List<SpawnedBrush> brushes = new ArrayList<>();
        for (SpawnedEntity spawned : entities) {
            if (spawned.is(role)) {
                brush(spawned).ifPresentOrElse(brushes::add, () -> lacking.accept(spawned.entity()));
            }
        }
        return List.copyOf(brushes);
    }

    /** The brush entities of one role whose models the map has. */
    public List<SpawnedBrush> brushes(SpawnedEntity.Role role) {
        return brushes(role, entity -> {});
    }

    /** The teleporters, pushers, lifts and ladders, given the space that a brush entity fills. */
    public List<TriggerZone> triggerZones(Function<SpawnedBrush, BrushVolume> volumes) {
        return Triggers.of(rules, entities, spawned -> brush(spawned).map(volumes));
    }

    private Optional<SpawnedBrush> brush(SpawnedEntity spawned) {
        return EntityKeys.brushModel(spawned.entity(), modelCount).map(model -> new SpawnedBrush(spawned, model));
    }
}
