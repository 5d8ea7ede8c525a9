package org.quadkit.converters.internal.importer.common;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.geometry.collision.ColliderSet;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.ParticleSource;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/** Finds the flames and teleporters of a world. */
public final class ParticleSources {
    /** A larger teleporter is there to catch whoever falls, and is not meant to be seen. */
    private static final float WIDEST_TELEPORTER = 256;

    private static final float TALLEST_TELEPORTER = 384;
    private static final float WIDEST_TIP = 32;
    private static final float LOWEST_FLAME = 4;
    /** Merging takes quadratic time. */
    private static final int MAX_BOXES = 4096;

    private static final int SPRITE_STARTS_ON = 1;
    private static final Pattern FLAME =
            Pattern.compile("(flame|fire)(?![^/]*(flare|ball|fly|flies))[^/]*$", Pattern.CASE_INSENSITIVE);
    private static final Bounds TORCH_TIP = new Bounds(-3, -3, 10, 3, 3, 16);
    private static final Bounds SMALL_TIP = new Bounds(-4, -4, 4, 4, 4, 12);
    private static final Bounds LARGE_TIP = new Bounds(-8, -8, 12, 8, 8, 26);

    private ParticleSources() {}

    public static World addedTo(World world, GameRules rules) {
        Stream<Bounds> flames = switch (rules) {
            case QUAKE -> ofEntities(world, ParticleSources::quakeFlame);
            case QUAKE2 -> Stream.empty();
            case HALF_LIFE -> ofEntities(world, ParticleSources::spriteFlame);
            case QUAKE3 ->
                merged(flamePolygons(world))
                        .filter(flame -> flame.size().z >= LOWEST_FLAME)
                        .map(ParticleSources::tip);
        };
        Stream<ParticleSource> all = Stream.concat(
                flames.map(box -> new ParticleSource(ParticleSource.Kind.FLAME, box)),
                teleporters(world, rules).map(box -> new ParticleSource(ParticleSource.Kind.TELEPORTER, box)));
        return world.toBuilder()
                .particleSources(all.filter(source -> isSound(source.bounds())).toList())
                .build();
    }

    private static Stream<Bounds> ofEntities(World world, Function<Entity, Optional<Bounds>> aboutOrigin) {
        return MapEntities.in(world).stream()
                .flatMap(entity ->
                        aboutOrigin
                                .apply(entity)
                                .flatMap(box -> EntityKeys.statedOrigin(entity).map(box::moved))
                                .stream());
    }

    private static Optional<Bounds> quakeFlame(Entity entity) {
        String name = Ascii.toLowerCase(entity.className());
        if (!EntityKeys.isOnNormalSkill(entity)) {
            return Optional.empty();
        }
        if (name.startsWith("light_flame")) {
            return Optional.of(name.contains("large") ? LARGE_TIP : SMALL_TIP);
        }
        return name.startsWith("light_torch") ? Optional.of(TORCH_TIP) : Optional.empty();
    }

    private static Optional<Bounds> spriteFlame(Entity entity) {
        boolean burns = Ascii.toLowerCase(entity.className()).equals("env_sprite")
                && FLAME.matcher(entity.get("model").orElse("")).find()
                && (EntityKeys.name(entity, "targetname").isEmpty() || EntityKeys.hasFlag(entity, SPRITE_STARTS_ON));
        return burns ? Optional.of(LARGE_TIP) : Optional.empty();
    }

    /** By the polygon, since a compiler may put several fires into one surface. */
    private static Stream<Bounds> flamePolygons(World world) {
        List<Boolean> burns =
                world.materials().stream().map(ParticleSources::isFlame).toList();
        return world.visibility().listedSurfaces().stream()
                .filter(number -> burns.get(world.surfaces().get(number).material()))
                .mapToObj(number -> world.surfaces().get(number).mesh())
                .flatMap(mesh -> IntStream.range(0, mesh.polygonCount()).mapToObj(polygon -> bounds(mesh, polygon)));
    }

    private static boolean isFlame(Material material) {
        return material.sort() > Material.SORT_OPAQUE
                && !material.stages().isEmpty()
                && FLAME.matcher(material.name()).find();
    }

    private static Bounds bounds(Mesh mesh, int polygon) {
        Bounds bounds = Bounds.EMPTY;
        for (int corner = mesh.polygonStarts()[polygon]; corner < mesh.polygonStarts()[polygon + 1]; corner++) {
            Vector3f at = mesh.vector(mesh.corners()[corner], Mesh.POSITION);
            bounds = bounds.including(at.x, at.y, at.z);
        }
        return bounds;
    }

    /** Pictures of flames fade out well below their upper edge. */
    private static Bounds tip(Bounds flame) {
        Vector3f size = flame.size();
        float reach = Math.min(WIDEST_TIP, Math.max(size.x, size.y) / 3) / 2;
        return new Bounds(-reach, -reach, 0, reach, reach, size.z / 4).moved(flame.middle());
    }

    private static Stream<Bounds> teleporters(World world, GameRules rules) {
        List<TriggerZone> zones = world.solids() instanceof ColliderSet obstacles ? obstacles.zones() : List.of();
        return merged(zones.stream()
                        .filter(zone -> zone.influence() instanceof TriggerEffect.Teleport)
                        .map(zone -> rules.player().touchedFrom(zone.region().bounds())))
                .filter(box -> Math.max(box.size().x, box.size().y) <= WIDEST_TELEPORTER
                        && box.size().z <= TALLEST_TELEPORTER);
    }

    /** Boxes that touch become one. */
    private static Stream<Bounds> merged(Stream<Bounds> boxes) {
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
