package org.quadkit.converters.internal.geometry.collision;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.quadkit.converters.internal.geometry.collision.ConvexTest.at;
import static org.quadkit.converters.internal.geometry.collision.ConvexTest.stop;
import static org.quadkit.converters.internal.scene.CollisionWorld.FIXED;
import static org.quadkit.converters.internal.scene.CollisionWorld.GAP;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Matrix3f;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.geometry.mesh.VertexGrid;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.CollisionWorld.Sweep;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.WorldState;

/** Sweeps of points and boxes, and against instances that move. */
class ColliderSetTest {
    private static final PlayerBox PLAYER = new PlayerBox(16, 46, 10);
    private static final Bounds PLAYER_BOX = new Bounds(-16, -16, -46, 16, 16, 10);
    private static final Bounds POINT = new Bounds(0, 0, 0, 0, 0, 0);
    private static final Vector3fc UNMOVED = new Vector3f();
    private static final Bounds CUBE = POINT.grown(32);
    private static final int DOOR = 3;

    @Test
    void aPointAndAnyBoxStopAtTheirOwnDistanceFromABrush() {
        CollisionWorld world = fixed(brushes(false, CUBE));
        CollisionWorld lopsided = world.forBox(new Bounds(-1, -2, -3, 4, 5, 6)).orElseThrow();

        assertThat(stop(world.forBox(POINT).orElseThrow(), at(99, 0, 0), at(0, 0, 0))
                        .x())
                .isCloseTo(32 + GAP, within(0.002));
        assertThat(stop(lopsided, at(99, 0, 0), at(0, 0, 0)).x()).isCloseTo(33 + GAP, within(1e-9));
        assertThat(stop(lopsided, at(0, -99, 0), at(0, 0, 0)).y()).isCloseTo(-37 - GAP, within(1e-9));
        assertThat(stop(lopsided, at(0, 0, -99), at(0, 0, 0)).z()).isCloseTo(-38 - GAP, within(1e-9));
    }

    @Test
    void aPointSlipsNeitherBetweenTwoBrushesNorThroughAPatch() {
        CollisionWorld seam = fixed(brushes(false, CUBE.moved(-32, 0, 0), CUBE.moved(32, 0, 0)));
        var square = new VertexGrid(2, 2, 3, new float[] {0, 0, 0, 64, 0, 0, 0, 64, 0, 64, 64, 0});
        CollisionWorld patch =
                fixed(new ConvexModel(List.of(), List.of(new ConvexModel.Part<>(square, false)), PLAYER));

        assertThat(stop(seam.forBox(POINT).orElseThrow(), at(0, 0, 99), at(0, 0, -99))
                        .z())
                .isCloseTo(32 + GAP, within(0.002));
        assertThat(stop(patch.forBox(POINT).orElseThrow(), at(32, 32, 9), at(32, 32, -9))
                        .z())
                .isCloseTo(GAP, within(0.002));
    }

    @Test
    void aClipBrushStopsBoxesButNoPoint() {
        CollisionWorld world = fixed(brushes(true, CUBE));

        assertThat(world.blocks(at(0, 0, 0))).isTrue();
        assertThat(world.forBox(POINT.grown(1)).orElseThrow().blocks(at(0, 0, 0)))
                .isTrue();
        assertThat(world.forBox(POINT).orElseThrow().blocks(at(0, 0, 0))).isFalse();
    }

    @Test
    void aBoxOfThePlayersSizeStopsWhereThePlayerDoes() {
        List<Plane> wedge = new ArrayList<>(Brush.filling(CUBE).planes());
        wedge.add(new Plane(0.48f, 0.6f, 0.64f, 5));
        CollisionWorld player =
                fixed(new ConvexModel(List.of(new ConvexModel.Part<>(wedge, false)), List.of(), PLAYER));
        CollisionWorld box = player.forBox(PLAYER_BOX).orElseThrow();
        var random = new Random(1);
        int hits = 0;
        for (int i = 0; i < 500; i++) {
            Vector3dc from = around(random).normalize(300);
            Vector3dc to = around(random);
            assertThat(stop(box, from, to).distance(stop(player, from, to))).isLessThan(0.01);
            hits += box.sweep(from, to).fraction() < 1 ? 1 : 0;
        }
        assertThat(hits).isBetween(50, 450);
    }

    @Test
    void aBoxMeetsTheCompiledHullThatTheEngineWouldChoose() {
        // Hull n is solid below x = 100 n, and the hull's least corner lies on the box's.
        assertThat(stopInHulls(HullSet.QUAKE, POINT)).isEqualTo(0);
        assertThat(stopInHulls(HullSet.QUAKE, POINT.grown(1))).isEqualTo(1);
        assertThat(stopInHulls(HullSet.QUAKE, POINT.grown(1.5f))).isEqualTo(100 - 16 + 1.5);
        assertThat(stopInHulls(HullSet.QUAKE, POINT.grown(16))).isEqualTo(100);
        assertThat(stopInHulls(HullSet.QUAKE, POINT.grown(17))).isEqualTo(200 - 32 + 17);
        assertThat(stopInHulls(HullSet.HALF_LIFE, POINT.grown(4))).isEqualTo(0);
        assertThat(stopInHulls(HullSet.HALF_LIFE, POINT.grown(18))).isEqualTo(300 - 16 + 18);
        assertThat(stopInHulls(HullSet.HALF_LIFE, PLAYER_BOX)).isEqualTo(100);
        assertThat(stopInHulls(HullSet.HALF_LIFE, POINT.grown(19))).isEqualTo(200 - 32 + 19);
    }

    @Test
    void collidersGrownByThePlayerSweepNoOtherBox() {
        assertThat(ConvexTest.solids(List.of(Brush.filling(CUBE))).forBox(POINT))
                .isEmpty();
        assertThat(CollisionWorld.NONE.forBox(POINT)).contains(CollisionWorld.NONE);
    }

    @Test
    void anInsideOutBoxIsRefused() {
        assertThatThrownBy(() -> door().forBox(POINT.grown(-1))).hasMessageContaining("not a box");
    }

    @Test
    void aSweepNamesTheInstanceThatItHitsFirst() {
        CollisionWorld world = door();

        assertThat(world.sweep(at(500, 0, 0), at(-500, 0, 0)).instance()).isEqualTo(DOOR);
        assertThat(world.sweep(at(200, 0, 0), at(200, 0, 0)).instance()).isEqualTo(DOOR);
        assertThat(world.sweep(at(-500, 0, 0), at(500, 0, 0)).instance()).isEqualTo(FIXED);
        assertThat(world.in(moved(-200, 0)).sweep(at(-500, 0, 0), at(500, 0, 0)).instance())
                .isEqualTo(DOOR);
        assertThat(world.in(moved(-200, 0)).sweep(at(500, 0, 0), at(-500, 0, 0)).instance())
                .isEqualTo(FIXED);
    }

    @Test
    void aMovedInstanceTakesItsSolidsAndItsLiquidAlong() {
        CollisionWorld world = door().in(moved(300, 0));
        Sweep sweep = world.sweep(at(500, 0, 0), at(0, 0, 0));

        assertThat(sweep.hit()).isEqualTo(new Plane(1, 0, 0, 300 + 8 + 16));
        assertThat(stop(world, at(500, 0, 0), at(0, 0, 0)).x()).isCloseTo(324 + GAP, within(1e-9));
        assertThat(world.blocks(at(200, 0, 0))).isFalse();
        assertThat(world.effectsAt(at(300, 0, 0))).containsExactly(new TriggerEffect.Liquid());
        assertThat(world.effectsAt(at(200, 0, 0))).isEmpty();
    }

    @Test
    void aTurnedInstanceStopsPlayerAndPointAtItsTurnedFaces() {
        // A quarter turn about its hinge swings the door from +y to -x.
        CollisionWorld world = door().in(moved(400, 90));
        Sweep sweep = world.sweep(at(300, 99, 0), at(300, 0, 0));

        assertThat(sweep.hit().y()).isCloseTo(1, within(1e-6f));
        assertThat(sweep.hit().distance()).isCloseTo(24, within(1e-3f));
        assertThat(stop(world, at(300, 99, 0), at(300, 0, 0)).y()).isCloseTo(24 + GAP, within(1e-3));
        assertThat(stop(world.forBox(POINT).orElseThrow(), at(99, 0, 0), at(400, 0, 0))
                        .x())
                .isCloseTo(400 - 128 - GAP, within(0.002));
        assertThat(world.blocks(at(400, 100, 0))).isFalse();
    }

    @Test
    void aBoxTurnsAboutItsCentre() {
        var upsideDown = new Transform(new Vector3f(200, 0, 0), new Matrix3f().rotateY((float) Math.PI));
        CollisionWorld world =
                door().in(WorldState.builder().move(DOOR, upsideDown).build());

        assertThat(stop(world, at(200, 64, 300), at(200, 64, 0)).z()).isCloseTo(64 + 46 + GAP, within(1e-3));
    }

    @Test
    void anAbsentInstanceStopsNothingEvenIfItIsMoved() {
        WorldState gone = WorldState.builder().remove(DOOR).build();

        assertThat(door().in(gone).blocks(at(200, 0, 0))).isFalse();
        assertThat(door().in(gone).effectsAt(at(200, 0, 0))).isEmpty();
        assertThat(door().in(moved(300, 0).withAbsent(gone.absent())).blocks(at(300, 0, 0)))
                .isFalse();
    }

    /** A cube at the origin, and a wet door that is hinged at x = 200. */
    private static CollisionWorld door() {
        var leaf = new Bounds(-8, 0, -64, 8, 128, 64);
        var hinge = new Vector3f(200, 0, 0);
        TriggerZone liquid =
                TriggerZone.liquid(Brush.filling(leaf).planes(), hinge).orElseThrow();
        return ColliderSet.builder(HullSet.BRUSHES, PLAYER)
                .solid(FIXED, brushes(false, CUBE), UNMOVED, false)
                .solid(DOOR, brushes(false, leaf), hinge, false)
                .zones(DOOR, List.of(liquid), hinge)
                .build(List.of(), 0);
    }

    private static WorldState moved(float x, double yaw) {
        var transform = new Transform(new Vector3f(x, 0, 0), new Matrix3f().rotateZ((float) Math.toRadians(yaw)));
        return WorldState.builder().move(DOOR, transform).build();
    }

    private static double stopInHulls(HullSet hulls, Bounds box) {
        var tree = new ClipTree(IntStream.range(0, 4)
                .mapToObj(hull -> new ClipTree.Node(new Plane(1, 0, 0, 100f * hull), ClipTree.EMPTY, ClipTree.SOLID))
                .toList());
        var model = new HullModel(hulls, () -> tree, tree, List.of(0, 1, 2, 3), Hull.EVERYWHERE, PLAYER, 22);
        CollisionWorld world = ColliderSet.builder(hulls, PLAYER)
                .solid(FIXED, model, UNMOVED, false)
                .build(List.of(), 0);
        return stop(world.forBox(box).orElseThrow(), at(512, 0, 0), at(-512, 0, 0))
                        .x()
                - GAP;
    }

    private static CollisionModel brushes(boolean isClip, Bounds... boxes) {
        return new ConvexModel(
                Arrays.stream(boxes)
                        .map(box -> new ConvexModel.Part<>(Brush.filling(box).planes(), isClip))
                        .toList(),
                List.of(),
                PLAYER);
    }

    private static CollisionWorld fixed(CollisionModel model) {
        return ColliderSet.builder(HullSet.BRUSHES, PLAYER)
                .solid(FIXED, model, UNMOVED, false)
                .build(List.of(), 0);
    }

    private static Vector3d around(Random random) {
        return new Vector3d(random.nextDouble(-99, 99), random.nextDouble(-99, 99), random.nextDouble(-99, 99));
    }
}
