package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.viewer.TestWorld.TRUE_COLOR;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.internal.geometry.Culler;
import org.quadkit.viewer.internal.geometry.DrawList;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.Projector;
import org.quadkit.viewer.internal.geometry.ScreenPolygons;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.geometry.WorldGeometry;

/** The worlds are walls across the x axis, one behind the other, each on a node of its own. */
class OcclusionTest {
    private static final int WALLS = 60;
    private static final Material GLASS = TestWorld.blended(TestWorld.stage(0xff202020, Blend.ADD));

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void thePictureIsThatOfDepthTestsAlone(int seed) {
        var random = new Random(seed);
        var world = new TestWorld();
        for (int wall = 0; wall < WALLS; wall++) {
            world.add(wall % 7 == 6 ? GLASS : TestWorld.flat(random.nextInt()), patch(random, depthOf(wall), 0.5f));
        }
        for (int entity = 0; entity < 60; entity++) {
            Mesh mesh = patch(random, depthOf(random.nextInt(WALLS)) + 0.5f + entity / 16f, 0.1f);
            world.addEntity(entity % 5 == 0 ? GLASS : TestWorld.flat(random.nextInt()), mesh, new Vector3f());
        }
        var camera = new Camera(0, 0, 0, random.nextInt(30) - 15, random.nextInt(60) - 30, 90);
        int width = 192 + seed % 2 * 13;
        int[] expected = TestWorld.pixels(TestWorld.draw(world.scene(), TRUE_COLOR, camera, 0, width, 150));

        assertThat(IntStream.of(expected).distinct().count()).isGreaterThan(15);
        for (int threads : new int[] {1, 3}) {
            Frame frame =
                    TestWorld.draw(world.scene(tree(WALLS)), TRUE_COLOR.withThreads(threads), camera, 0, width, 150);
            assertThat(TestWorld.pixels(frame)).isEqualTo(expected);
        }
    }

    @Test
    void whatAWallHidesIsNotListed() {
        Material red = TestWorld.flat(0xff0000);
        Mesh before = TestWorld.square(80, 5);
        Mesh peeping = TestWorld.square(200, 110);
        TestWorld world = new TestWorld()
                .add(red, TestWorld.square(depthOf(0), 50))
                .add(GLASS, TestWorld.square(depthOf(1), 20))
                .addEntity(red, before, new Vector3f())
                .addEntity(red, TestWorld.square(200, 60), new Vector3f())
                .addEntity(red, peeping, new Vector3f());
        World loaded = SceneAccess.world(world.scene(tree(2)));
        var geometry = WorldGeometry.of(loaded);
        View view = View.looking(new Vector3d(), 0, 0, Projection.of(128, 128, 90));
        var list = new DrawList(loaded.materials());
        var batch = new ScreenPolygons();
        batch.clear(view.projection().bands());

        new Culler(geometry.tree(), new Projector(false)).cull(view, view.eye(), geometry.asLoaded(), 0, list, batch);
        list.finish();

        assertThat(IntStream.range(0, list.size())
                        .mapToObj(i -> list.get(i).surface().mesh()))
                .containsExactly(before, peeping);
    }

    private static float depthOf(int wall) {
        return 100 + 10 * wall;
    }

    private static Mesh patch(Random random, float x, float size) {
        float y = x * (2 * random.nextFloat() - 1);
        float z = x * (2 * random.nextFloat() - 1);
        float a = x * size * (0.1f + random.nextFloat());
        float b = x * size * (0.1f + random.nextFloat());
        return TestWorld.polygon(
                x, y + a, z + b, 0, 0, x, y - b, z + a, 1, 0, x, y - a, z - b, 1, 1, x, y + b, z - a, 0, 1);
    }

    private static Visibility tree(int walls) {
        List<Visibility.Node> nodes = new ArrayList<>();
        List<Visibility.Leaf> leaves = new ArrayList<>();
        for (int wall = 0; wall < walls; wall++) {
            int behind = wall + 1 < walls ? wall + 1 : ~walls;
            nodes.add(new Visibility.Node(new Plane(-1, 0, 0, -depthOf(wall)), ~wall, behind, wall, 1));
            leaves.add(new Visibility.Leaf(wall, new int[] {wall}));
        }
        leaves.add(new Visibility.Leaf(walls, new int[0]));
        return new Visibility(nodes, leaves, Pvs.allVisible(walls + 1));
    }
}
