package org.quadkit.converters.internal.geometry.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.converters.internal.geometry.collision.ClipTree.EMPTY;
import static org.quadkit.converters.internal.geometry.collision.ClipTree.SOLID;
import static org.quadkit.converters.internal.geometry.collision.ConvexTest.at;
import static org.quadkit.converters.internal.geometry.collision.ConvexTest.solids;
import static org.quadkit.converters.internal.geometry.collision.ConvexTest.stop;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.geometry.collision.ClipTree.Node;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.Plane;

class HullTest {
    /** Solid from x = 10 to x = 20. */
    private static final List<Node> WALL = List.of(new Node(x(10), 1, EMPTY), new Node(x(20), EMPTY, SOLID));

    @Test
    void aMovedWallStopsALongSweepFromEitherSideAndFacesIt() {
        CollisionWorld wall =
                solids(List.of(new Hull(new ClipTree(WALL), 0, new Vector3f(100, 0, 22), Hull.EVERYWHERE)));

        assertThat(stop(wall, at(0, 0, 0), at(9000, 0, 0)).x()).isCloseTo(110 - CollisionWorld.GAP, within(1e-9));
        assertThat(stop(wall, at(9000, 0, 0), at(0, 0, 0)).x()).isCloseTo(120 + CollisionWorld.GAP, within(1e-9));
        Plane near = wall.sweep(at(0, 0, 0), at(9000, 0, 0)).hit();
        assertThat(near.heightOf(100, 0, 0)).isEqualTo(10);
        assertThat(wall.blocks(at(115, 0, 0))).isTrue();
    }

    @Test
    void aSweepThatEndsExactlyOnASolidsFirstPointIsStopped() {
        assertThat(stop(world(WALL), at(0, 0, 0), at(10, 0, 0)).x()).isCloseTo(10 - CollisionWorld.GAP, within(1e-9));
    }

    @Test
    void linksThatLeadNowhereOrInACircleAreEmptySpace() {
        CollisionWorld damaged = world(List.of(
                new Node(x(0), 1, SOLID),
                new Node(x(10), 2, 0),
                new Node(x(20), 3, 99),
                new Node(x(30), 4, 3),
                new Node(x(Float.NaN), SOLID, SOLID)));

        assertThat(damaged.sweep(at(1, 0, 0), at(50, 0, 0))).isEqualTo(Sweep.CLEAR);
        assertThat(damaged.blocks(at(-1, 0, 0))).isTrue();
        assertThat(world(List.of()).blocks(at(0, 0, 0))).isFalse();
    }

    @Test
    void aTreeFarDeeperThanTheStackIsSwept() {
        var nodes = new ArrayList<Node>();
        for (int depth = 0; depth < 200_000; depth++) {
            nodes.add(new Node(x(depth), depth + 1, EMPTY));
        }
        nodes.add(new Node(x(200_000), SOLID, EMPTY));

        assertThat(stop(world(nodes), at(-1, 0, 0), at(300_000, 0, 0)).x()).isCloseTo(200_000, within(0.1));
    }

    @Test
    void nodesSharedByBothSidesDoNotMultiplyTheWork() {
        var nodes = new ArrayList<Node>();
        for (int depth = 0; depth < 200; depth++) {
            nodes.add(new Node(x(depth % 2 == 0 ? 5 : 9), depth + 1, depth + 1));
        }
        nodes.add(new Node(x(9), SOLID, EMPTY));

        assertThat(stop(world(nodes), at(0, 0, 0), at(9, 0, 0)).x()).isCloseTo(9 - CollisionWorld.GAP, within(1e-9));
    }

    @Test
    void inRandomTreesEveryPointBeforeTheStopIsFree() {
        var random = new Random(3);
        int hits = 0;
        for (int round = 0; round < 2000; round++) {
            var nodes = new ArrayList<Node>();
            for (int count = 0; count < 12; count++) {
                Vector3f normal = new Vector3f(random.nextInt(3) - 1, random.nextInt(3) - 1, 1).normalize();
                var plane = new Plane(normal.x, normal.y, normal.z, random.nextInt(-5, 5));
                nodes.add(new Node(plane, random.nextInt(-2, 14), random.nextInt(-2, 14)));
            }
            CollisionWorld solids = world(nodes);
            Vector3dc from = at(random.nextInt(-9, 9), random.nextInt(-9, 9), random.nextDouble(-9, 9));
            Vector3dc to = at(random.nextInt(-9, 9), random.nextInt(-9, 9), random.nextDouble(-9, 9));
            if (!solids.blocks(from)) {
                Vector3dc stop = stop(solids, from, to);
                hits += solids.sweep(from, to).fraction() < 1 ? 1 : 0;
                for (int sample = 0; sample <= 32; sample++) {
                    assertThat(solids.blocks(from.lerp(stop, sample / 32.0, new Vector3d())))
                            .isFalse();
                }
            }
        }
        assertThat(hits).isGreaterThan(100);
    }

    private static Plane x(float distance) {
        return new Plane(1, 0, 0, distance);
    }

    private static CollisionWorld world(List<Node> nodes) {
        return solids(List.of(new Hull(new ClipTree(nodes), 0, new Vector3f(), Hull.EVERYWHERE)));
    }
}
