package org.quadkit.converters.internal.importer.bsp;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Match;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.formats.Box;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.entity.Entity;

/** The places to start from, the best first. */
public final class SpawnPoints {
    private static final float PLAYER_WIDTH = 32;
    private static final float STEEPEST = 90;
    private static final String INTERMISSION = "_intermission";
    private static final String TELEPORT = "info_teleport_destination";
    /** The game lifts whoever arrives by this much. */
    private static final float TELEPORT_LIFT = 27;

    private static final List<Pattern> CLASSES = Stream.of(
                    "info_player_start",
                    "info_player_coop",
                    "info_player_deathmatch",
                    "info_player_(?!intermission).*|testplayerstart",
                    "info(_player)?" + INTERMISSION,
                    TELEPORT + "|misc_teleporter_dest")
            .map(Pattern::compile)
            .toList();

    private SpawnPoints() {}

    public static List<SpawnPoint> of(
            ClassicBsp bsp, Visibility visibility, float eyeHeight, Match match, MapAssets assets) {
        List<SpawnPoint> spawns = bsp.entities().stream()
                .filter(entity -> rank(entity) < CLASSES.size())
                .sorted(Comparator.comparing((Entity entity) -> !EntityKeys.isFlaggedFor(entity, match))
                        .thenComparing(entity -> !isStartOf(match, entity))
                        .thenComparingInt(SpawnPoints::rank)
                        // A start with a name is for those who come from another map.
                        .thenComparing(entity -> entity.get("targetname").isPresent()))
                .map(entity -> spawn(entity, eyeHeight))
                .sorted(Comparator.comparing(
                        spawn -> leafAt(visibility, spawn.eye()).cluster() < 0))
                .toList();
        if (!spawns.isEmpty()) {
            return spawns;
        }
        assets.warn("the map has no start point; one is made up");
        Bounds world = faceBounds(bsp);
        return List.of(inLargestRoom(bsp, visibility, world).orElseGet(() -> outside(world)));
    }

    private static boolean isStartOf(Match match, Entity entity) {
        return entity.className()
                .equals(
                        switch (match.mode()) {
                            case COOP -> "info_player_coop";
                            case DEATHMATCH -> "info_player_deathmatch";
                            case SINGLE, USUAL -> "info_player_start";
                        });
    }

    private static int rank(Entity entity) {
        return (int) CLASSES.stream()
                .takeWhile(name -> !name.matcher(entity.className()).matches())
                .count();
    }

    private static SpawnPoint spawn(Entity entity, float eyeHeight) {
        boolean isCamera = entity.className().endsWith(INTERMISSION);
        float lift = isCamera ? 0 : eyeHeight + (entity.className().equals(TELEPORT) ? TELEPORT_LIFT : 0);
        float[] angles = EntityKeys.angles(entity);
        if (isCamera) {
            angles = entity.vector("mangle", angles[0], angles[1], 0);
        }
        float pitch = (float) Math.IEEEremainder(angles[0], 360);
        return new SpawnPoint(
                EntityKeys.origin(entity).add(0, 0, lift),
                Math.max(-STEEPEST, Math.min(STEEPEST, pitch)),
                angles[1] % 360);
    }

    /** The middle of the roomiest leaf of air, looking along it. */
    private static Optional<SpawnPoint> inLargestRoom(ClassicBsp bsp, Visibility visibility, Bounds world) {
        SpawnPoint best = null;
        float bestRoom = PLAYER_WIDTH;
        for (int i = 0; i < bsp.leaves().size(); i++) {
            Box box = bsp.leaves().get(i).bounds();
            Vector3f size = new Vector3f(box.max().x(), box.max().y(), box.max().z())
                    .sub(box.min().x(), box.min().y(), box.min().z());
            Vector3f middle =
                    new Vector3f(box.min().x(), box.min().y(), box.min().z()).fma(0.5f, size);
            float room = size.get(size.minComponent());
            if (room > bestRoom
                    && bsp.leaves().get(i).isAir()
                    && world.including(middle.x, middle.y, middle.z).equals(world)
                    && leafAt(visibility, middle).equals(visibility.leaves().get(i))) {
                best = new SpawnPoint(middle, 0, size.x >= size.y ? 0 : 90);
                bestRoom = room;
            }
        }
        return Optional.ofNullable(best);
    }

    /** For a map with no inside, such as an item's box: from above one corner, looking at the middle. */
    private static SpawnPoint outside(Bounds world) {
        if (world.isEmpty()) {
            return new SpawnPoint(new Vector3f(), 0, 0);
        }
        Vector3f min = new Vector3f(world.minX(), world.minY(), world.minZ());
        Vector3f max = new Vector3f(world.maxX(), world.maxY(), world.maxZ());
        Vector3f away = new Vector3f(-1, -1, (float) Math.sqrt(2.0 / 3)).normalize(min.distance(max));
        return new SpawnPoint(min.lerp(max, 0.5f).add(away), 30, 45);
    }

    private static Bounds faceBounds(ClassicBsp bsp) {
        BspModel world = bsp.models().get(0);
        Bounds bounds = Bounds.EMPTY;
        for (int i = 0; i < world.faceCount(); i++) {
            for (Vec3 corner : bsp.geometry().corners(bsp.geometry().faces().get(world.firstFace() + i))) {
                bounds = bounds.including(corner.x(), corner.y(), corner.z());
            }
        }
        return bounds;
    }

    private static Visibility.Leaf leafAt(Visibility visibility, Vector3fc point) {
        return visibility.leafAt(point.x(), point.y(), point.z());
    }
}
