package org.quadkit.converters.internal.trace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.geometry.bvh.Bvh;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;

class RealRaysTest {
    private static final int RAYS = 1500;

    @ParameterizedTest
    @CsvSource({"data/quake1/id1, start", "data/quake2/baseq2, lqdm3", "data/halflife/valve, ndu", "OpenArena, oa_dm5"})
    void everyKindOfTreeFindsWhatTestingEachTriangleFinds(String game, String map) throws IOException {
        World world;
        Path folder = game.equals("OpenArena") ? RealData.openArena() : RealData.shared(game);
        try (GameSource source = GameSource.open(folder, Warnings.IGNORE)) {
            world = SceneAccess.world(source.load(map, SceneOptions.defaults().withPlain(true)));
        }
        var fixed = new StaticGeometry(world);
        TriangleSoup triangles = fixed.triangles;
        Bvh morton = Bvh.inMortonOrder(triangles.boxes(), 4);
        List<Intersectable> trees =
                List.of(fixed.obstruction(), fixed.boxed(), ray -> morton.intersect(ray, triangles::intersect));
        var random = new Random(8);
        int hits = 0;

        for (int i = 0; i < RAYS; i++) {
            int from = random.nextInt(triangles.size());
            Vector3f normal = triangles.cross(from, new Vector3f()).normalize();
            // Off the map's grid: whether a ray hits the surface that it starts on is down to rounding.
            Vector3f start = triangles.point(from, 0.31f, 0.27f, new Vector3f()).add(normal.mul(0.37f));
            var sample = new Vector3f(
                            (float) random.nextGaussian(), (float) random.nextGaussian(), (float) random.nextGaussian())
                    .normalize();

            Ray ray = new Ray();
            fixed.planes.locate(start, ray);
            float expected = reach(
                    same -> IntStream.range(0, triangles.size()).forEach(each -> triangles.intersect(each, same)),
                    ray,
                    sample,
                    PathVertex.FAR,
                    false);
            hits += expected < PathVertex.FAR ? 1 : 0;
            for (Intersectable tree : trees) {
                assertThat(reach(tree, ray, sample, PathVertex.FAR, false))
                        .as("from %s along %s, off %s", start, sample, normal)
                        .isCloseTo(expected, within(0.1f));
                assertThat(reach(tree, ray, sample, 100, true) < 100).isEqualTo(expected < 100);
            }
        }

        assertThat(hits).isGreaterThan(RAYS * 3 / 4);
    }

    private static float reach(Intersectable obstruction, Ray ray, Vector3f sample, float length, boolean anyHit) {

        ray.aim(sample.x, sample.y, sample.z, length, anyHit);
        obstruction.intersect(ray);
        return ray.length;
    }
}
