package org.quadkit.viewer.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.quake.QuakeImporter;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** Judges walks by the contents of the drawn tree's leaves, which the clip hulls have no part in. */
class QuakeWalkTest {
    private QuakeBsp bsp;

    @ParameterizedTest
    @ValueSource(strings = {"start", "lqdm3", "e0m8", "e1m8", "e2m3", "lq_e2m4", "lq1m1", "lqdm11_2psb"})
    void travelsFarAndEntersNoSolidLeaf(String name) throws IOException {
        World world;
        var folders = List.of(RealData.shared("data/quake1/id1"), RealData.shared("data/quake1/loose"));
        try (SearchPath path = SearchPath.open(folders, Warnings.IGNORE)) {
            Entry map = path.find("maps/" + name + ".bsp").orElseThrow();
            bsp = QuakeBsp.read(name, map.read(), Warnings.IGNORE);
            world = QuakeImporter.load(name, map, path, ImportOptions.DEFAULT, Warnings.IGNORE);
        }

        assertThat(RandomWalk.through(world, this::check)).isGreaterThan(100);
    }

    private void check(Vector3dc before, Vector3dc eye) {
        // Less than the body is wide or high, so no wall fits between two checks.
        assertThat(before.distance(eye)).isLessThan(40);
        for (Vector3dc point : RandomWalk.body(eye, 15.9, 45.9, 9.9)) {
            assertThat(contentsAt(point)).as("at %s", point).isNotIn(Contents.SOLID, Contents.SKY);
        }
    }

    private int contentsAt(Vector3dc point) {
        int child = bsp.models().get(0).headNode();
        while (child >= 0) {
            Node node = bsp.nodes().get(child);
            BspPlane plane = bsp.geometry().planes().get(node.plane());
            var normal = new Vector3d(
                    plane.normal().x(), plane.normal().y(), plane.normal().z());
            child = point.dot(normal) >= plane.distance() ? node.front() : node.back();
        }
        return bsp.leaves().get(~child).contents();
    }
}
