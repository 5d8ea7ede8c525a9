package org.quadkit.converters.internal.importer.spawn;

import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.formats.entity.Entity;

/**
 * What {@link Spawner} decided for one map. Importers turn it into surfaces, instances and colliders.
 *
 * @param classes the rules' table, perhaps with a mod's definitions
 * @param entities those that are present, in the map's order
 * @param modelCount how many brush models the map has, the world among them
 * @param isFrozen whether no game logic will run
 * @param models worked out only if they are wanted
 * @param brushesOfCode those that become instances, if a game's own code has decided that
 */
public record SpawnedMap(
        SpawnRules rules,
        ClassTable classes,
        List<SpawnedEntity> entities,
        int modelCount,
        boolean isFrozen,
        LightStyles lightStyles,
        Supplier<List<SpawnedModel>> models,
        @Nullable List<SpawnedEntity> brushesOfCode) {
    /** The same map with the instances and light styles that a game's own code gave it. */
    public SpawnedMap byCode(List<SpawnedEntity> brushes, List<SpawnedModel> shown, LightStyles styles) {
        return new SpawnedMap(rules, classes, entities, modelCount, isFrozen, styles, () -> shown, brushes);
    }

    public boolean isByCode() {
        return brushesOfCode != null;
    }

    /** The brush entities of one role. Those that name a model which the map lacks go to {@code lacking}. */
    public List<SpawnedBrush> brushes(SpawnedEntity.Role role, Consumer<Entity> lacking) {
        return brushes(entities, Set.of(role), lacking);
    }

    /** The brush entities that become instances: also those that are only felt, so that game logic can switch them. */
    public List<SpawnedBrush> instanced(Consumer<Entity> lacking) {
        return brushes(
                brushesOfCode != null ? brushesOfCode : entities,
                Set.of(SpawnedEntity.Role.DRAWN, SpawnedEntity.Role.SOLID, SpawnedEntity.Role.TRIGGER),
                lacking);
    }

    /** What game logic is to run, given the box of each brush model. */
    public List<EntitySpawn> entitySpawns(IntFunction<Bounds> modelBounds) {
        return entities.stream()
                .filter(spawned -> !isFrozen)
                .map(spawned -> new EntitySpawn(
                        spawned.number(),
                        brush(spawned)
                                .map(brush -> modelBounds.apply(brush.model()))
                                .orElse(Bounds.EMPTY)))
                .toList();
    }

    private List<SpawnedBrush> brushes(
            List<SpawnedEntity> among, Set<SpawnedEntity.Role> anyOf, Consumer<Entity> lacking) {
        List<SpawnedBrush> brushes = new ArrayList<>();
        for (SpawnedEntity spawned : among) {
            if (!Collections.disjoint(spawned.roles(), anyOf)) {
                brush(spawned).ifPresentOrElse(brushes::add, () -> lacking.accept(spawned.entity()));
            }
        }
        return List.copyOf(brushes);
    }

    /** The brush entities of one role whose models the map has. */
    public List<SpawnedBrush> brushes(SpawnedEntity.Role role) {
        return brushes(role, entity -> {});
    }

    /** The teleporters, pushers, lifts and ladders by entity, given the space that a brush entity fills. */
    public ListMultimap<Integer, TriggerZone> triggerZones(Function<SpawnedBrush, BrushVolume> volumes) {
        return Triggers.of(this, spawned -> brush(spawned).map(volumes));
    }

    private Optional<SpawnedBrush> brush(SpawnedEntity spawned) {
        return EntityKeys.brushModel(spawned.entity(), modelCount).map(model -> new SpawnedBrush(spawned, model));
    }

    /** {@link SpawnRules#liquidTint}, but none in a map that stands still. */
    public int liquidTint(int contents) {
        return isFrozen ? 0 : rules.liquidTint(contents);
    }
}
