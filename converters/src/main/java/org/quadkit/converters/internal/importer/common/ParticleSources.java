package org.quadkit.converters.internal.importer.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/** Finds the flames and teleporters of a world. */
public final class ParticleSources {
    /** A larger teleporter is there to catch whoever falls, and is not meant to be seen. */
    private static final float WIDEST_TELEPORTER = 256;

    private static final float TALLEST_TELEPORTER = 384;
    /** Merging takes quadratic time. */
    private static final int MAX_BOXES = 4096;

    /** Found in the name of a sprite or shader that shows a standing fire. */
    public static final Pattern FLAME_NAME =
            Pattern.compile("(flame|fire)(?![^/]*(flare|ball|fly|flies))[^/]*$", Pattern.CASE_INSENSITIVE);

    /** The tip of a large flame, about its entity's origin. */
    public static final Bounds LARGE_TIP = new Bounds(-8, -8, 12, 8, 8, 26);

    private ParticleSources() {}

    /** The world with sources at these tips of flames, and at its teleporters. */
    public static World addedTo(World world, Stream<Bounds> flames, PlayerBox player) {
        Stream<ParticleSource> all = Stream.concat(
                flames.map(box -> new ParticleSource(ParticleSource.Kind.FLAME, box)),
                teleporters(world, player).map(box -> new ParticleSource(ParticleSource.Kind.TELEPORTER, box)));
        return world.toBuilder()
                .particleSources(all.filter(source -> isSound(source.bounds())).toList())
                .build();
    }

    /** For each entity that states an origin, the box that it has about that origin, if any. */
    public static Stream<Bounds> atEntities(Stream<Entity> entities, Function<Entity, Optional<Bounds>> aboutOrigin) {
        return entities.flatMap(entity ->
                aboutOrigin
                        .apply(entity)
                        .flatMap(box -> EntityKeys.statedOrigin(entity).map(box::moved))
                        .stream());
    }

    private static Stream<Bounds> teleporters(World world, PlayerBox player) {
        List<TriggerZone> zones = world.collision() instanceof ColliderSet obstacles ? obstacles.zones() : List.of();
        return merged(zones.stream()
                        .filter(zone -> zone.effect() instanceof TriggerEffect.Teleport)
                        .map(zone -> player.touchedFrom(zone.region().bounds())))
                .filter(box -> Math.max(box.size().x, box.size().y) <= WIDEST_TELEPORTER
                        && box.size().z <= TALLEST_TELEPORTER);
    }

    /** Boxes that touch become one. */
    public static Stream<Bounds> merged(Stream<Bounds> boxes) {
        List<Bounds> apart = new ArrayList<>();
        for (Bounds box : boxes.limit(MAX_BOXES).toList()) {
            Bounds near = box.grown(1);
            Bounds whole = apart.stream().filter(near::touches).reduce(box, Bounds::union);
            apart.removeIf(near::touches);
            apart.add(whole);
        }
        return apart.stream();
    }

    private static boolean isSound(Bounds box) {
        Vector3f size = box.size();
        return size.isFinite() && size.get(size.minComponent()) >= 0;
    }
}
