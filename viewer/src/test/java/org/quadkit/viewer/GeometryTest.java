package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.AHEAD;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;
import static org.quadkit.viewer.TestWorld.blended;
import static org.quadkit.viewer.TestWorld.draw;
import static org.quadkit.viewer.TestWorld.flat;
import static org.quadkit.viewer.TestWorld.opaque;
import static org.quadkit.viewer.TestWorld.pixels;
import static org.quadkit.viewer.TestWorld.polygon;
import static org.quadkit.viewer.TestWorld.square;
import static org.quadkit.viewer.TestWorld.stage;
import static org.quadkit.viewer.TestWorld.texture;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Portal;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.Visibility;

class GeometryTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int BLUE = 0x0000ff;

    @Test
    void aPolygonCoversExactlyThePixelsWhoseCentresItHolds() {
        Frame frame = new TestWorld().add(flat(RED), square(100, 50)).draw(TRUE_COLOR);

        for (int i = 0; i < 64 * 64; i++) {
            boolean inside = i % 64 >= 16 && i % 64 < 48 && i / 64 >= 16 && i / 64 < 48;
            assertThat(frame.rgb(i % 64, i / 64)).isEqualTo(inside ? RED : 0);
        }
    }

    @Test
    void backsAreNotDrawn() {
        Scene scene = new TestWorld().add(flat(RED), square(100, 50)).scene();

        assertThat(pixels(draw(scene, TRUE_COLOR, new Camera(200, 0, 0, 0, 180, 90), 0, 64, 64)))
                .containsOnly(0);
    }

    @Test
    void perspectiveIsExactAtEveryPixel() {
        int[] ramp = IntStream.range(0, 256).map(texel -> 0xff000000 | texel).toArray();
        // A wall on the right, from behind the eye to far away; s is x / 1024.
        Mesh wall = polygon(
                1024, -20, 900, 1, 0, -256, -20, 900, -0.25f, 0, -256, -20, -900, -0.25f, 1, 1024, -20, -900, 1, 1);
        Scene scene = new TestWorld()
                .add(opaque(Stage.of(Paint.of(texture(256, ramp)), Blend.REPLACE)), wall)
                .scene();

        Frame frame = draw(scene, TRUE_COLOR, AHEAD, 0, 1000, 9);

        for (int x = 511; x < 1000; x++) {
            double distance = 20 * 500 / (x + 0.5 - 500);
            assertThat((double) frame.rgb(x, 4)).isBetween(distance / 4 - 1.01, distance / 4 + 0.01);
        }
    }

    @Test
    void crossingTrianglesAgreeWithRaysThroughEachPixel() {
        var random = new Random(5);
        var world = new TestWorld();
        List<Mesh> triangles = new ArrayList<>();
        for (int i = 0; i < 150; i++) {
            float[] corners = new float[15];
            Vector3f centre =
                    new Vector3f(random.nextFloat(300), random.nextFloat(-200, 200), random.nextFloat(-200, 200));
            for (int at = 0; at < 15; at++) {
                corners[at] = at % 5 < 3 ? centre.get(at % 5) + random.nextFloat(-90, 90) : 0;
            }
            triangles.add(polygon(corners));
            world.add(flat(i + 1), triangles.get(i));
        }
        world.add(flat(999), square(900, 2000));

        Frame frame = draw(world.scene(), TRUE_COLOR, AHEAD, 0, 301, 203);

        long wrong = IntStream.range(0, 301 * 203)
                .filter(i -> frame.rgb(i % 301, i / 301) != nearest(triangles, 150 - i % 301, 101 - i / 301, 150.5))
                .count();
        assertThat(wrong).isLessThan(4);
        assertThat(Arrays.stream(pixels(frame)).distinct()).hasSizeGreaterThan(20);
    }

    @Test
    void neighboursLeaveNoCrackAndDrawNoPixelTwice() {
        var random = new Random(6);
        int side = 12;
        float[][] points = new float[side * side][];
        Arrays.setAll(points, i -> new float[] {
            100,
            400 * (side / 2 - i % side) + random.nextFloat(-90, 90),
            400 * (side / 2 - i / side) + random.nextFloat(-90, 90),
            0,
            0
        });
        var world = new TestWorld();
        Material adding = blended(stage(0xff000040, Blend.ADD));
        for (int i = 0; i < side * (side - 1); i++) {
            if (i % side < side - 1) {
                world.add(adding, polygon(Floats.concat(points[i], points[i + 1], points[i + side])));
                world.add(adding, polygon(Floats.concat(points[i + 1], points[i + side + 1], points[i + side])));
            }
        }
        Scene scene = world.scene();

        for (int round = 0; round < 20; round++) {
            var camera = new Camera(
                    round % 2 == 0 ? -500 : 98,
                    random.nextDouble(-50, 50),
                    random.nextDouble(-50, 50),
                    random.nextDouble(-15, 15),
                    random.nextDouble(-15, 15),
                    80);
            assertThat(pixels(draw(scene, TRUE_COLOR, camera, 0, 333, 250))).containsOnly(0x40);
        }
    }

    @Test
    void whatThePotentiallyVisibleSetLeavesOutIsNotDrawn() {
        var world = new TestWorld().add(flat(RED), square(100, 10)).add(flat(BLUE), square(300, 300));
        var node = new Visibility.Node(new Plane(1, 0, 0, 200), ~1, ~0, 0, 0);
        var leaves = List.of(new Visibility.Leaf(0, new int[] {0}), new Visibility.Leaf(1, new int[] {1}));

        for (int seen : new int[] {0b01, 0b11}) {
            var pvs = new Pvs(2, new int[] {0, 1}, new byte[] {(byte) seen, 0b11}, false);
            Frame frame = draw(world.scene(new Visibility(List.of(node), leaves, pvs)), TRUE_COLOR, AHEAD, 0, 64, 64);
            assertThat(pixels(frame)).containsOnly(RED, seen == 0b11 ? BLUE : 0);
        }
    }

    @Test
    void aBrushEntityIsDrawnAtItsOrigin() {
        Frame frame = new TestWorld()
                .add(flat(BLUE), square(150, 150))
                .addEntity(flat(RED), square(200, 10), new Vector3f(-100, 50, 50))
                .draw(TRUE_COLOR);

        assertThat(frame.rgb(16, 16)).isEqualTo(RED);
        assertThat(frame.rgb(32, 32)).isEqualTo(BLUE);
    }

    @Test
    void distantTexturesShowTheirMean() {
        int[] chequers = IntStream.range(0, 256 * 256)
                .map(i -> (i + i / 256) % 2 == 0 ? 0xff000000 : 0xffc8c8c8)
                .toArray();
        Stage stage = Stage.of(Paint.of(Texture.tiling("chequers", 256, 256, chequers)), Blend.REPLACE);

        assertThat(pixels(new TestWorld().add(opaque(stage), square(100, 100)).draw(TRUE_COLOR)))
                .containsOnly(0x646464);
    }

    @Test
    void aSkyBoxShowsTheFaceThatTheEyeLooksAtWhereverItStands() {
        List<Texture> box = IntStream.rangeClosed(1, 6)
                .mapToObj(face ->
                        new Texture("face", 2, 2, new int[] {0xff000000 | face, -1, -1, -1}, null, false, false))
                .toList();
        var sky = Material.builder("sky")
                .sides(Material.Sides.BOTH)
                .sort(Material.SORT_SKY)
                .sky(Sky.of(box, 0, true))
                .build();
        Scene scene = new TestWorld()
                .add(sky, square(100, 9000))
                .add(sky, square(-100, 9000))
                .add(flat(RED), square(200, 200))
                .scene();

        Frame ahead = draw(scene, TRUE_COLOR, new Camera(60, 500, 70, 0, 0, 90), 0, 64, 64);
        Frame behind = draw(scene, TRUE_COLOR, new Camera(0, 0, 0, 0, 180, 90), 0, 64, 64);

        assertThat(List.of(ahead.rgb(31, 31), ahead.rgb(32, 31), behind.rgb(0, 0)))
                .containsExactly(1, 0xffffff, 2);
    }

    @Test
    void aMirrorShowsWhatIsBehindTheEyeAndNothingBehindItself() {
        var world = mirrorRoom();
        world.portals.add(new Portal(new Vector3f(90, 0, 0), null));

        Frame frame = world.draw(TRUE_COLOR);

        assertThat(frame.rgb(26, 30)).isEqualTo(GREEN);
        assertThat(frame.rgb(38, 30)).isZero();
        assertThat(frame.rgb(2, 2)).isEqualTo(BLUE);
    }

    @Test
    void aPortalShowsTheViewFromItsExit() {
        var world = mirrorRoom();
        var exit = new Portal.Exit(new Vector3f(-50, 0, 0), new Vector3f(-1, 0, 0), 180, 0, 0);
        world.portals.add(new Portal(new Vector3f(90, 0, 0), exit));

        Frame frame = world.draw(TRUE_COLOR);

        // Turned round, not mirrored: the green wall is on the right.
        assertThat(frame.rgb(38, 30)).isEqualTo(GREEN);
        assertThat(frame.rgb(26, 30)).isZero();
    }

    /** A portal ahead with a wall behind it, and a green wall behind the eye, on the side of +y and up. */
    private static TestWorld mirrorRoom() {
        var glass = Material.builder("glass")
                .stages(List.of(stage(0, Blend.ALPHA)))
                .sort(Material.SORT_PORTAL)
                .portalRange(256)
                .build();
        return new TestWorld()
                .add(glass, square(100, 50))
                .add(flat(BLUE), square(150, 150))
                .add(
                        flat(GREEN),
                        polygon(-100, 0, 200, 0, 0, -100, 200, 200, 0, 0, -100, 200, 0, 0, 0, -100, 0, 0, 0, 0));
    }

    private static int nearest(List<Mesh> triangles, double left, double up, double focal) {
        double best = Double.MAX_VALUE;
        int color = 999;
        for (int i = 0; i < triangles.size(); i++) {
            Mesh mesh = triangles.get(i);
            double depth = org.joml.Intersectiond.intersectRayTriangleFront(
                    new Vector3d(),
                    new Vector3d(1, left / focal, up / focal),
                    new Vector3d(mesh.vector(0, 0)),
                    new Vector3d(mesh.vector(2, 0)),
                    new Vector3d(mesh.vector(1, 0)),
                    1e-12);
            if (depth > 0.5 && depth < best) {
                best = depth;
                color = i + 1;
            }
        }
        return color;
    }
}
