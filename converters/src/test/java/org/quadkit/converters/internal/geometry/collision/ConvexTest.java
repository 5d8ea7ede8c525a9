package org.quadkit.converters.internal.geometry.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.Plane;

/** Brushes, triangles and the BVH over them. */
class ConvexTest {
    private static final PlayerBox PLAYER = new PlayerBox(15, 50, 6);
    private static final Vector3fc UNMOVED = new Vector3f();
    private static final List<Plane> CUBE = List.of(
            new Plane(1, 0, 0, 32),
            new Plane(-1, 0, 0, 32),
            new Plane(0, 1, 0, 32),
            new Plane(0, -1, 0, 32),
            new Plane(0, 0, 1, 32),
            new Plane(0, 0, -1, 32));

    private final Random random = new Random(7);

    @Test
    void theBodyStopsJustShortOfEachFaceOfAMovedBrush() {
        CollisionWorld cube =
                solids(List.of(Brush.of(CUBE, new Vector3f(0, 0, 100), PLAYER).orElseThrow()));

        assertThat(stop(cube, at(200, 0, 100), at(0, 0, 100)).x()).isCloseTo(47 + CollisionWorld.GAP, within(1e-9));
        assertThat(stop(cube, at(0, 0, 300), at(0, 0, 0)).z()).isCloseTo(182 + CollisionWorld.GAP, within(1e-9));
        assertThat(stop(cube, at(0, 0, 0), at(0, 0, 300)).z()).isCloseTo(62 - CollisionWorld.GAP, within(1e-9));
        assertThat(cube.sweep(at(200, 0, 100), at(0, 0, 100)).hit().x()).isEqualTo(1);
    }

    @Test
    void touchingIsNotBeingInside() {
        CollisionWorld cube = solids(List.of(Brush.of(CUBE, UNMOVED, PLAYER).orElseThrow()));

        assertThat(cube.sweep(at(-100, 0, 82), at(100, 0, 82))).isEqualTo(Sweep.CLEAR);
        assertThat(cube.blocks(at(0, 0, 81.99))).isTrue();
    }

    @Test
    void aBrushWithoutBevelsStopsTheBodyWhereItsFacesDo() {
        int hits = 0;
        for (int shape = 0; shape < 100; shape++) {
            List<Vector3fc> corners = List.of(corner(), corner(), corner(), corner());
            var sides = new ArrayList<Plane>();
            var faces = new ArrayList<TriangleCollider>();
            for (int at = 0; at < 4; at++) {
                var face = new TriangleCollider(
                        corners.get(at), corners.get((at + 1) % 4), corners.get((at + 2) % 4), PLAYER);
                faces.add(face);
                sides.add(facingAwayFrom(corners.get((at + 3) % 4), face));
            }
            CollisionWorld brush =
                    solids(List.of(Brush.of(sides, UNMOVED, PLAYER).orElseThrow()));
            CollisionWorld shell = solids(faces);
            for (int line = 0; line < 50; line++) {
                Vector3dc from = new Vector3d(corner()).normalize(400);
                Vector3dc to = new Vector3d(corner());
                assertThat(stop(brush, from, to).distance(stop(shell, from, to)))
                        .isLessThan(0.25);
                hits += shell.sweep(from, to).fraction() < 1 ? 1 : 0;
            }
        }
        assertThat(hits).isBetween(1000, 4000);
    }

    @Test
    void aTriangleIsSolidFromBothSidesAndEndsAtItsEdge() {
        CollisionWorld floor = solids(
                List.of(new TriangleCollider(UNMOVED, new Vector3f(200, 0, 0), new Vector3f(0, 200, 0), PLAYER)));

        assertThat(stop(floor, at(50, 50, 99), at(50, 50, -99)).z()).isCloseTo(50 + CollisionWorld.GAP, within(1e-9));
        assertThat(stop(floor, at(50, 50, -99), at(50, 50, 99)).z()).isCloseTo(-6 - CollisionWorld.GAP, within(1e-9));
        assertThat(floor.blocks(at(114.9, 114.9, 0))).isTrue();
        assertThat(floor.blocks(at(115.1, 115.1, 0))).isFalse();
    }

    @Test
    void damagedSidesMakeNoBrush() {
        assertThat(Brush.of(List.of(), UNMOVED, PLAYER)).isEmpty();
        assertThat(Brush.of(CUBE.subList(0, 5), UNMOVED, PLAYER)).as("open").isEmpty();
        for (Plane extra : List.of(new Plane(1, 0, 0, -64), new Plane(0, 0, 0, 1), new Plane(1, 0, 0, Float.NaN))) {
            var sides = new ArrayList<>(CUBE);
            sides.add(extra);
            assertThat(Brush.of(sides, UNMOVED, PLAYER)).as("%s", extra).isEmpty();
        }
    }

    @Test
    void theBvhFindsWhatTryingEveryColliderFindsDespiteABrokenOne() {
        var triangles = new ArrayList<TriangleCollider>();
        for (int count = 0; count < 300; count++) {
            Vector3fc centre = corner().mul(8);
            triangles.add(
                    new TriangleCollider(corner().add(centre), corner().add(centre), corner().add(centre), PLAYER));
        }
        var withBroken = new ArrayList<>(triangles);
        withBroken.add(new TriangleCollider(corner(), corner(), new Vector3f(Float.NaN), PLAYER));
        CollisionWorld indexed = solids(withBroken);
        int hits = 0;
        for (int line = 0; line < 300; line++) {
            var trace = new Trace(new Vector3d(corner().mul(8)), new Vector3d(corner().mul(8)), Trace.POINT, UNMOVED);
            triangles.forEach(triangle -> triangle.clip(trace));
            assertThat(indexed.sweep(trace.from, trace.to)).isEqualTo(trace.result());
            hits += trace.result().fraction() < 1 ? 1 : 0;
        }
        assertThat(hits).isBetween(50, 280);
    }

    @Test
    void aPitStopsNothingButIsAnAbyssLikeTheDepthsBelowTheMap() {
        CollisionWorld map = new ColliderSet(
                List.of(), List.of(), List.of(Brush.of(CUBE, UNMOVED, PLAYER).orElseThrow()), List.of(), -100);

        assertThat(map.blocks(at(0, 0, 0))).isFalse();
        assertThat(map.isAbyss(at(0, 0, 0))).isTrue();
        assertThat(map.isAbyss(at(500, 0, -200))).isFalse();
        assertThat(map.isAbyss(at(500, 0, -1000))).isTrue();
    }

    private Vector3f corner() {
        return new Vector3f(random.nextFloat(-100, 100), random.nextFloat(-100, 100), random.nextFloat(-100, 100));
    }

    private static Plane facingAwayFrom(Vector3fc inner, TriangleCollider face) {
        Vector3f normal = new Vector3f(face.b())
                .sub(face.a())
                .cross(new Vector3f(face.c()).sub(face.a()))
                .normalize();
        normal.mul(Math.signum(normal.dot(face.a()) - normal.dot(inner)));
        return new Plane(normal.x, normal.y, normal.z, normal.dot(face.a()));
    }

    static CollisionWorld solids(List<? extends Collider> colliders) {
        return new ColliderSet(colliders, List.of(), List.of(), List.of(), 0);
    }

    static Vector3dc at(double x, double y, double z) {
        return new Vector3d(x, y, z);
    }

    static Vector3dc stop(CollisionWorld solids, Vector3dc from, Vector3dc to) {
        return from.lerp(to, solids.sweep(from, to).fraction(), new Vector3d());
    }
}
