package org.quadkit.converters.internal.tool.lightcheck;

import com.google.common.collect.ArrayListMultimap;
import com.google.common.collect.Comparators;
import com.google.common.collect.ListMultimap;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.importer.spawn.BrushClasses;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** Where a player can stand: all that walking, jumping and falling reach from the starts, items and teleporters. */
final class Reachability {
    static final double STRIDE = 16;
    private static final double[] RISES = {0, 18, 44};
    private static final double[] ENTRY_HEIGHTS = {0, 24, 48, 72};
    private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}};
    private static final double DEEPEST_FALL = 4096;
    private static final int MAX_POSITIONS = 1_000_000;
    /** How far past all that is drawn a player is followed. In a damaged map, a floor may have no end. */
    private static final float OUTSKIRTS = 1024;

    private static final double FLOOR_NORMAL_Z = 0.7;
    private static final double LOWEST_EYE = 24;
    private static final double HIGHEST_EYE = 88;
    private static final double VIEWPOINT_SPACING = 64;
    private static final double BEST_DISTANCE = 160;
    private static final double FARTHEST_LOOK = 1024;
    private static final int MAX_LOOKS = 48;

    private final CollisionWorld collision;
    private final LitPolygonBvh walls;
    private final Bounds range;
    private final Map<GridCell, Vector3dc> positions = new HashMap<>();
    private final Map<GridCell, Vector3dc> viewpoints = new LinkedHashMap<>();
    private final ListMultimap<GridCell, Vector3dc> viewpointsByRegion = ArrayListMultimap.create();
    private final Queue<Vector3dc> open = new ArrayDeque<>();

    Reachability(World world, LitPolygonBvh walls) {
        collision = world.collision().in(withoutDoors(world));
        this.walls = walls;
        range = world.surfaces().stream()
                .map(surface -> surface.mesh().bounds())
                .reduce(Bounds.EMPTY, Bounds::union)
                .grown(OUTSKIRTS);
        for (SpawnPoint spawn : world.spawns()) {
            var eye = new Vector3d(spawn.eye());
            viewpoints.put(GridCell.of(eye, VIEWPOINT_SPACING), eye);
            enter(world, eye);
        }
        PointEntity.of(world).stream()
                .filter(PointEntity::isPlayerGoal)
                .forEach(entity -> enter(world, entity.origin()));
        while (!open.isEmpty() && !isCutShort()) {
            Vector3dc eye = open.remove();
            for (int[] direction : DIRECTIONS) {
                walk(eye, direction);
            }
        }
        viewpoints.values().forEach(eye -> viewpointsByRegion.put(GridCell.of(eye, FARTHEST_LOOK), eye));
    }

    /** Things where they spawn, but for the doors, which a player is taken to get through. */
    private static WorldState withoutDoors(World world) {
        WorldState start = world.simulation().stateAt(0);
        Set<Integer> absent = new HashSet<>(start.absent());
        for (int number = 0; number < world.instances().size(); number++) {
            int entity = world.instances().get(number).entity();
            if (entity != Instance.NO_ENTITY
                    && BrushClasses.isDoor(world.entities().get(entity).parsed())) {
                absent.add(number);
            }
        }
        return start.withAbsent(absent);
    }

    Collection<Vector3dc> positions() {
        return positions.values();
    }

    boolean isCutShort() {
        return positions.size() >= MAX_POSITIONS;
    }

    /** Whether the sample is floor under a player's feet, and not the bed of one of the {@code liquids} or its surface. */
    boolean isWalkable(LightSample sample, LitPolygonBvh liquids) {
        if (sample.polygon().normal().z() < FLOOR_NORMAL_Z || sample.polygon().isLiquid()) {
            return false;
        }
        for (double height = LOWEST_EYE; height <= HIGHEST_EYE; height += STRIDE) {
            GridCell above = GridCell.of(new Vector3d(sample.position()).add(0, 0, height), STRIDE);
            for (int i = 0; i < 9; i++) {
                Vector3dc eye = positions.get(new GridCell(above.x() + i % 3 - 1, above.y() + i / 3 - 1, above.z()));
                if (eye != null && sees(eye, sample) && liquids.any(eye, sample.lifted(), liquid -> true) == null) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean sees(Vector3dc eye, LightSample sample) {
        return faces(eye, sample) && walls.any(eye, sample.lifted(), wall -> true) == null;
    }

    /** Where a player has a good view of the sample. */
    Optional<Vector3dc> viewpointFor(LightSample sample) {
        Vector3dc target = sample.position();
        return viewpointsAround(target)
                .filter(eye -> eye.distanceSquared(target) < FARTHEST_LOOK * FARTHEST_LOOK && faces(eye, sample))
                .collect(Comparators.least(MAX_LOOKS, byDistanceFrom(target)))
                .stream()
                .filter(eye -> sees(eye, sample))
                .findFirst();
    }

    /** For a point that nobody can see: where a player sees the wall that hides it, as close to it as can be. */
    Vector3dc viewpointNear(Vector3dc point) {
        List<Vector3dc> around = viewpointsAround(point).toList();
        return (around.isEmpty() ? viewpoints.values() : around)
                .stream().collect(Comparators.least(MAX_LOOKS, byDistanceFrom(point))).stream()
                        .min(Comparator.comparingDouble(eye -> walls.nearest(eye, point)
                                .map(wall -> (1 - wall.crossing(eye, point)) * eye.distance(point))
                                .orElse(0.0)))
                        .orElse(point);
    }

    /** All within {@link #FARTHEST_LOOK}, and some beyond. */
    private Stream<Vector3dc> viewpointsAround(Vector3dc point) {
        return GridCell.of(point, FARTHEST_LOOK)
                .withNeighbors()
                .filter(viewpointsByRegion::containsKey)
                .flatMap(region -> viewpointsByRegion.get(region).stream());
    }

    private static Comparator<Vector3dc> byDistanceFrom(Vector3dc target) {
        return Comparator.comparingDouble(eye -> Math.abs(eye.distance(target) - BEST_DISTANCE));
    }

    /** Not at a grazing angle. */
    private static boolean faces(Vector3dc eye, LightSample sample) {
        Vector3dc normal = sample.polygon().normal();
        return normal.dot(eye) - normal.dot(sample.position()) > 0.1 * eye.distance(sample.position());
    }

    private void enter(World world, Vector3dc point) {
        for (double height : ENTRY_HEIGHTS) {
            var eye = new Vector3d(point).add(0, 0, height);
            if (!collision.blocks(eye) && !LitFaces.isSolid(world, eye)) {
                land(eye);
                return;
            }
        }
    }

    /** Tries for the middle of the next cell. */
    private void walk(Vector3dc eye, int[] direction) {
        if (eye.x() < range.minX() || eye.x() > range.maxX() || eye.y() < range.minY() || eye.y() > range.maxY()) {
            return;
        }
        GridCell cell = GridCell.of(eye, STRIDE);
        for (double rise : RISES) {
            var top = new Vector3d(eye).add(0, 0, rise);
            Vector3d from =
                    eye.lerp(top, rise == 0 ? 0 : collision.sweep(eye, top).fraction(), new Vector3d());
            var to = new Vector3d(
                    (cell.x() + direction[0] + 0.5) * STRIDE, (cell.y() + direction[1] + 0.5) * STRIDE, from.z);
            if (rise == 0 && positions.containsKey(GridCell.of(to, STRIDE))) {
                return;
            }
            if (collision.sweep(from, to).fraction() >= 1) {
                land(to);
                return;
            }
        }
    }

    private void land(Vector3dc from) {
        var bottom = new Vector3d(from).sub(0, 0, DEEPEST_FALL);
        CollisionWorld.Sweep fall = collision.sweep(from, bottom);
        Vector3d eye = from.lerp(bottom, fall.fraction(), new Vector3d());
        boolean holds =
                fall.fraction() < 1 && !fall.startsInside() && fall.hit().z() >= FLOOR_NORMAL_Z;
        if (holds && !collision.isAbyss(eye) && positions.putIfAbsent(GridCell.of(eye, STRIDE), eye) == null) {
            open.add(eye);
            viewpoints.putIfAbsent(GridCell.of(eye, VIEWPOINT_SPACING), eye);
        }
    }
}
