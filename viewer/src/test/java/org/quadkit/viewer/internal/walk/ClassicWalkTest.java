package org.quadkit.viewer.internal.walk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.Stream;
import org.joml.Vector3dc;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.converters.internal.importer.MapLoader;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.RealData;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.BspLeaf;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;

/** Judges walks by the contents of the drawn tree's leaves, which clip hulls and brushes have no part in. */
class ClassicWalkTest {
    @ParameterizedTest
    @ValueSource(strings = {"start", "lqdm3", "e0m8", "e1m8", "e2m3", "lq_e2m4", "lq1m1", "lqdm11_2psb"})
    void travelsFarAndEntersNoSolidLeaf(String name) throws IOException {
        assertThat(walk(name, 46, 10, "quake1/id1", "quake1/loose")).isGreaterThan(100);
    }

    @ParameterizedTest
    @ValueSource(strings = {"lqdm3", "lqdm7", "e0m8", "lqdm11_qbsp", "lq_e0m1-quake2"})
    void doesSoInQuake2(String name) throws IOException {
        assertThat(walk(name, 46, 10, "quake2/baseq2")).isGreaterThan(50);
    }

    @ParameterizedTest
    @ValueSource(strings = {"ndu", "nzp_warehouse2", "dung3on"})
    void doesSoInHalfLife(String name) throws IOException {
        assertThat(walk(name, 64, 8, "halflife/valve")).isGreaterThan(50);
    }

    private static int walk(String name, double below, double above, String... folders) throws IOException {
        try (SearchPath path = SearchPath.open(
                Stream.of(folders)
                        .map(folder -> RealData.shared("data/" + folder))
                        .toList(),
                Warnings.IGNORE)) {
            Entry map = path.find("maps/" + name + ".bsp").orElseThrow();
            ClassicBsp bsp = map.kind() == FileKind.QUAKE2_MAP
                    ? Quake2Bsp.read(name, map.read(), Warnings.IGNORE)
                    : QuakeBsp.read(name, map.read(), Warnings.IGNORE);
            return RandomWalk.through(
                    MapLoader.withoutModels(map, path, ImportOptions.DEFAULT, Warnings.IGNORE), (before, eye) -> {
                        // Less than the body is wide or high, so no wall fits between two checks.
                        assertThat(before.distance(eye)).isLessThan(40);
                        for (Vector3dc point : RandomWalk.body(eye, 15.9, below - 0.1, above - 0.1)) {
                            assertThat(isSolid(leafAt(bsp, point)))
                                    .as("solid at %s", point)
                                    .isFalse();
                        }
                    });
        }
    }

    private static boolean isSolid(BspLeaf room) {
        return room instanceof QuakeBsp.Leaf leaf
                ? leaf.contents() == Contents.SOLID || leaf.contents() == Contents.SKY
                : (((Quake2Bsp.Leaf) room).contents() & Quake2Bsp.CONTENTS_SOLID) != 0;
    }

    private static BspLeaf leafAt(ClassicBsp bsp, Vector3dc point) {
        int child = bsp.models().get(0).headNode();
        while (child >= 0) {
            Node node = bsp.nodes().get(child);
            Plane plane = Plane.of(bsp.geometry().planes().get(node.plane()));
            child = plane.heightOf(point.x(), point.y(), point.z()) >= 0 ? node.front() : node.back();
        }
        return bsp.leaves().get(~child);
    }
}
