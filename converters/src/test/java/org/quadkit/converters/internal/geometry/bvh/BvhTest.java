package org.quadkit.converters.internal.geometry.bvh;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Intersectiond;
import org.joml.Intersectionf;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.quadkit.converters.internal.scene.Bounds;

/** Every way to build a BVH, against trying each of some random triangles with JOML's tests. */
class BvhTest {
    private static final int QUERIES = 200;

    enum Build {
        MORTON,
        SAH,
        CENTROID,
        FOOTPRINT,
        BALANCED;

        Bvh of(float[] boxes) {
            return switch (this) {
                case MORTON -> Bvh.inMortonOrder(boxes, 1);
                case SAH -> Bvh.bySurfaceArea(boxes);
                case CENTROID -> Bvh.byMedian(boxes, MedianSplit.CENTROID, 4, Bvh.RAY_PADDING);
                case FOOTPRINT -> Bvh.byMedian(boxes, MedianSplit.FOOTPRINT, 8, 0);
                case BALANCED -> Bvh.balanced(boxes);
            };
        }
    }

    private record Triangle(Vector3f a, Vector3f b, Vector3f c) {
        Bounds bounds() {
            return Bounds.EMPTY
                    .including(a.x, a.y, a.z)
                    .including(b.x, b.y, b.z)
                    .including(c.x, c.y, c.z);
        }

        float hit(RayQuery ray) {
            return Intersections.rayTriangle(ray, a, b, c);
        }

        boolean crosses(Vector3dc from, Vector3dc to) {
            Vector3d normal =
                    new Vector3d(c).sub(a).cross(new Vector3d(b).sub(a)).normalize();
            return Intersections.segmentPolygon(
                            from, to, List.of(new Vector3d(a), new Vector3d(b), new Vector3d(c)), normal)
                    <= 1;
        }
    }

    private final Random random = new Random(5);
    private final List<Triangle> triangles = IntStream.range(0, 400)
            .mapToObj(i -> point(500))
            .map(centre -> new Triangle(
                    point(90).add(centre), point(90).add(centre), point(90).add(centre)))
            .toList();
    private final float[] boxes = Boxes.of(triangles, Triangle::bounds);

    @ParameterizedTest
    @EnumSource
    void aRayFindsTheNearestTriangle(Build build) {
        Bvh bvh = build.of(boxes);
        int hits = 0;
        for (int query = 0; query < QUERIES; query++) {
            Vector3f from = point(500);
            Vector3f direction = query % 4 == 0 ? new Vector3f(0, -1, 0) : point(1).normalize();
            var ray = new RayQuery();
            ray.start(from, direction, 2000);
            bvh.intersect(
                    ray,
                    (item, same) -> same.length =
                            Math.min(same.length, triangles.get(item).hit(same)));
            double nearest = triangles.stream()
                    .mapToDouble(t -> Intersectionf.intersectRayTriangle(from, direction, t.a, t.b, t.c, 1e-6f))
                    .filter(distance -> distance > 0)
                    .min()
                    .orElse(2000);

            assertThat((double) ray.length).isBetween(nearest - 0.01, nearest + 0.01);
            hits += nearest < 2000 ? 1 : 0;
        }
        assertThat(hits).isBetween(20, QUERIES - 20);
    }

    @ParameterizedTest
    @EnumSource
    void aBoxIsOfferedAllThatItTouchesOnceAndLittleElse(Build build) {
        Bvh bvh = build.of(boxes);
        int touched = 0;
        int offeredInAll = 0;
        for (int query = 0; query < QUERIES; query++) {
            Vector3f at = point(500);
            Bounds box = Bounds.EMPTY.including(at.x, at.y, at.z).grown(40);
            List<Integer> offered = new ArrayList<>();
            bvh.forEachInBox(new Vector3d(at).sub(40, 40, 40), new Vector3d(at).add(40, 40, 40), offered::add);
            List<Integer> expected = matching(triangle -> triangle.bounds().touches(box));

            assertThat(offered).doesNotHaveDuplicates().containsAll(expected);
            touched += expected.size();
            offeredInAll += offered.size();
        }
        assertThat(touched).isGreaterThan(QUERIES);
        assertThat(offeredInAll).isLessThan(QUERIES * triangles.size() / 4);
    }

    @ParameterizedTest
    @EnumSource
    void aSegmentFindsEveryTriangleThatItCrosses(Build build) {
        Bvh bvh = build.of(boxes);
        int crossed = 0;
        for (int query = 0; query < QUERIES; query++) {
            var from = new Vector3d(point(500));
            var to = new Vector3d(point(500));
            List<Integer> found = new ArrayList<>();
            bvh.findOnSegment(
                    from, to, new WorkBudget(1000), item -> triangles.get(item).crosses(from, to) && !found.add(item));

            assertThat(found)
                    .containsExactlyInAnyOrderElementsOf(matching(t -> Intersectiond.testLineSegmentTriangle(
                            from, to, new Vector3d(t.a), new Vector3d(t.b), new Vector3d(t.c), 1e-9)));
            crossed += found.size();
        }
        assertThat(crossed).isGreaterThan(20);
    }

    @ParameterizedTest
    @EnumSource
    void takesNoBoxesAndEqualOnes(Build build) {
        for (int count : new int[] {0, 1, 50}) {
            List<Integer> offered = new ArrayList<>();
            build.of(new float[6 * count]).forEachInBox(new Vector3d(), new Vector3d(), offered::add);

            assertThat(offered).hasSize(count).doesNotHaveDuplicates();
        }
    }

    @Test
    void aSpentBudgetFindsNothing() {
        Bvh bvh = Build.CENTROID.of(boxes);
        var from = new Vector3d(-500);
        var to = new Vector3d(500);
        var budget = new WorkBudget(3);

        assertThat(bvh.findOnSegment(from, to, new WorkBudget(1000), item -> true))
                .isNotEqualTo(Bvh.NONE);
        assertThat(bvh.findOnSegment(from, to, budget, item -> true)).isEqualTo(Bvh.NONE);
        assertThat(budget.isSpent()).isTrue();
    }

    private List<Integer> matching(Predicate<Triangle> test) {
        return IntStream.range(0, triangles.size())
                .filter(i -> test.test(triangles.get(i)))
                .boxed()
                .toList();
    }

    private Vector3f point(float reach) {
        return new Vector3f(
                random.nextFloat(-reach, reach), random.nextFloat(-reach, reach), random.nextFloat(-reach, reach));
    }
}
