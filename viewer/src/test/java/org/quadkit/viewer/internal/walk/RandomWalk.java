package org.quadkit.viewer.internal.walk;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import org.joml.RoundingMode;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3i;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.World;

/** Runs, turns and jumps at random from a map's starts. */
final class RandomWalk {
    private static final int STARTS = 6;
    private static final int FRAMES = 1500;
    private static final double CELL = 64;

    private RandomWalk() {}

    /**
     * Tells {@code check} of each frame's move of the body, as the eye's place before and after it with no easing.
     *
     * @return how many cubes of 64 units were visited on foot
     */
    static int through(World world, BiConsumer<Vector3dc, Vector3dc> check) {
        var random = new Random(world.name().hashCode());
        Set<Vector3i> visited = new HashSet<>();
        for (int round = 0; round < STARTS; round++) {
            SpawnPoint spawn = world.spawns().get(round % world.spawns().size());
            var walker = new Walker(new WorldRun(world), new Vector3d(spawn.eye()));
            var intent = new MoveInput(1, 0, 0, true, 0, spawn.yaw());
            for (int frame = 0; frame < FRAMES && !walker.isFlying(); frame++) {
                if (random.nextInt(40) == 0) {
                    int jump = random.nextInt(5) == 0 ? 1 : 0;
                    intent = new MoveInput(
                            1, 0, jump, random.nextBoolean(), 0, intent.yaw() + random.nextGaussian(0, 70));
                }
                Vector3dc before = walker.position();
                int restarts = walker.restarts();
                walker.advance(intent, Duration.ofMillis(16));
                if (walker.takeTurn().isEmpty() && walker.restarts() == restarts) {
                    check.accept(before, walker.position());
                    visited.add(new Vector3i(before.div(CELL, new Vector3d()), RoundingMode.FLOOR));
                }
            }
        }
        return visited.size();
    }

    /** The corners of a box around the eye, and the points half way between them. */
    static List<Vector3dc> body(Vector3dc eye, double radius, double below, double above) {
        var points = new ArrayList<Vector3dc>();
        for (double z : new double[] {-below, (above - below) / 2, above}) {
            for (int y = -1; y <= 1; y++) {
                for (int x = -1; x <= 1; x++) {
                    points.add(eye.add(x * radius, y * radius, z, new Vector3d()));
                }
            }
        }
        return points;
    }
}
