package org.quadkit.converters.internal.importer.spawn;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.BrushVolume;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** Makes zones of the entities that move a player. In a world that stands still, those in the shafts of lifts stand in for the lifts. */
final class Triggers {
    /** Where Quake II's teleporter pad is felt, about its origin. */
    private static final Bounds PAD = new Bounds(-8, -8, 8, 8, 8, 24);

    private static final Set<String> RELAYED = Set.of("target_teleporter", "target_push");

    private static final Set<String> WITH_ZONES =
            Set.of("trigger_teleport", "trigger_push", "trigger_multiple", "func_ladder", "trigger_ladder");

    private final SpawnRules rules;
    private final boolean isFrozen;
    private final Function<SpawnedEntity, Optional<BrushVolume>> volumes;
    private final Map<String, Entity> positions = new HashMap<>();
    private final Map<String, Entity> relayed = new HashMap<>();
    private final List<TriggerZone> zones = new ArrayList<>();

    private Triggers(SpawnedMap map, Function<SpawnedEntity, Optional<BrushVolume>> volumes) {
        rules = map.rules();
        isFrozen = map.isFrozen();
        this.volumes = volumes;
        for (SpawnedEntity spawned : map.entities()) {
            Entity entity = spawned.entity();
            if (!EntityKeys.hasBrushModel(entity)) {
                Map<String, Entity> named = RELAYED.contains(entity.className()) ? relayed : positions;
                EntityKeys.name(entity, "targetname").ifPresent(name -> named.putIfAbsent(name, entity));
            }
        }
    }

    /**
     * Teleporters, pushers, lifts and ladders, by the number of their entity and in the map's order.
     *
     * @param volumes the space of a brush entity, if it has one
     */
    static ListMultimap<Integer, TriggerZone> of(
            SpawnedMap map, Function<SpawnedEntity, Optional<BrushVolume>> volumes) {
        var triggers = new Triggers(map, volumes);
        ListMultimap<Integer, TriggerZone> byEntity = LinkedListMultimap.create();
        for (SpawnedEntity spawned : map.entities()) {
            triggers.add(spawned);
            byEntity.putAll(spawned.number(), triggers.zones);
            triggers.zones.clear();
        }
        return byEntity;
    }

    static boolean mayHaveZones(Entity brushEntity) {
        return WITH_ZONES.contains(brushEntity.className());
    }

    private void add(SpawnedEntity spawned) {
        Entity entity = spawned.entity();
        PlayerBox player = rules.player();
        switch (entity.className()) {
            case "trigger_teleport" ->
                add(spawned, box -> teleport(entity).filter(effect -> !isFrozen || rules.isTeleporterOn(entity)));
            case "misc_teleporter" ->
                teleport(entity)
                        .ifPresent(effect -> add(BrushVolume.of(PAD.moved(EntityKeys.origin(entity)), player), effect));
            case "trigger_push" ->
                add(
                        spawned,
                        box -> rules.hasJumpPads()
                                ? arc(box.middle(), entity)
                                : rules.push(entity).filter(effect -> !isFrozen || rules.isPusherOn(entity)));
            case "trigger_multiple" -> target(entity, relayed).ifPresent(fired -> add(spawned, box -> firedBy(fired)));
            case "func_ladder", "trigger_ladder" ->
                volumes.apply(spawned)
                        .ifPresent(ladder -> add(BrushVolume.of(ladder.box(), player), new TriggerEffect.Ladder()));
            case "func_door" ->
                volumes.apply(spawned)
                        .filter(door -> isFrozen)
                        .flatMap(door -> Lifts.ofDoor(entity, door.box(), player))
                        .ifPresent(zones::add);
            default -> {
                if (spawned.is(SpawnedEntity.Role.LIFT)) {
                    volumes.apply(spawned)
                            .flatMap(lift -> Lifts.ofPlatform(entity, lift.box(), player))
                            .ifPresent(zones::add);
                }
            }
        }
    }

    private void add(SpawnedEntity trigger, Function<Bounds, Optional<TriggerEffect>> ofBox) {
        volumes.apply(trigger).ifPresent(volume -> ofBox.apply(volume.box()).ifPresent(effect -> add(volume, effect)));
    }

    private void add(BrushVolume volume, TriggerEffect effect) {
        volume.touching().forEach(region -> zones.add(new TriggerZone(region, effect)));
    }

    private Optional<TriggerEffect> firedBy(Entity fired) {
        if (fired.className().equals("target_teleporter")) {
            return teleport(fired);
        }
        return EntityKeys.name(fired, "target").isPresent() ? arc(EntityKeys.origin(fired), fired) : rules.push(fired);
    }

    private Optional<TriggerEffect> teleport(Entity teleporter) {
        return aimedAt(teleporter)
                .map(destination -> new TriggerEffect.Teleport(
                        EntityKeys.origin(destination).add(0, 0, rules.teleportLift(destination) + rules.eyeHeight()),
                        EntityKeys.angles(destination)[1] % 360,
                        rules.teleportSpeed()));
    }

    private Optional<TriggerEffect> arc(Vector3fc from, Entity pad) {
        return aimedAt(pad).flatMap(apex -> Pushers.arc(from, EntityKeys.origin(apex)));
    }

    /** Any entity with a position can be aimed at, even one that is meant to be fired. */
    private Optional<Entity> aimedAt(Entity source) {
        return target(source, positions).or(() -> target(source, relayed));
    }

    private static Optional<Entity> target(Entity source, Map<String, Entity> named) {
        return EntityKeys.name(source, "target").map(named::get);
    }
}
