package org.quadkit.converters.internal.importer.quake3;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.BspTrees;
import org.quadkit.converters.internal.importer.shader.Overbright;
import org.quadkit.converters.internal.importer.shader.StageColors;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.shader.Shader;

/** How a map divides its space: the BSP tree with its PVS, and fog volumes. */
final class Volumes {
    private Volumes() {}

    static Visibility visibility(Quake3Bsp bsp, DrawnSurfaces drawn) {
        Quake3Bsp.Clusters clusters = bsp.clusters();
        // With no PVS, or a short one, all open space is one cluster that sees itself.
        boolean hasSets =
                clusters.count() > 0 && bsp.leaves().stream().allMatch(leaf -> leaf.cluster() < clusters.count());
        List<Visibility.Node> nodes = BspTrees.below(bsp.nodes().isEmpty() ? ~0 : 0, number -> {
            Quake3Bsp.Node node = bsp.nodes().get(number);
            return new Visibility.Node(plane(bsp, node.plane(), 1), node.front(), node.back(), 0, 0);
        });
        List<Visibility.Leaf> leaves = bsp.leaves().stream()
                .map(leaf -> new Visibility.Leaf(
                        hasSets ? leaf.cluster() : Math.min(0, leaf.cluster()),
                        drawn.renumber(leaf.surfaces().of(bsp.leafSurfaces()).toArray())))
                .toList();
        return new Visibility(nodes, leaves, hasSets ? sets(clusters) : Pvs.allVisible(1));
    }

    static FogVolume fog(Quake3Bsp bsp, Quake3Bsp.Fog fog, Shader.FogParms parms) {
        Plane surface = null;
        if (fog.visibleSide() >= 0) {
            int side = bsp.brushes().get(fog.brush()).sides().first() + fog.visibleSide();
            surface = plane(bsp, bsp.brushSides().get(side).plane(), -1);
        }
        Vec3 color = parms.color();
        int rgb = channel(color.x()) << 16 | channel(color.y()) << 8 | channel(color.z());
        return new FogVolume(rgb, Math.max(1, parms.depthForOpaque()), surface);
    }

    private static int channel(float value) {
        return Math.round(255 * StageColors.inByte(value * Overbright.IDENTITY_LIGHT));
    }

    private static Pvs sets(Quake3Bsp.Clusters clusters) {
        ByteBuffer source = clusters.rows();
        byte[] rows = new byte[source.remaining()];
        source.get(rows);
        int[] starts = IntStream.range(0, clusters.count())
                .map(cluster -> cluster * clusters.rowBytes())
                .toArray();
        return new Pvs(clusters.count(), starts, rows, false);
    }

    private static Plane plane(Quake3Bsp bsp, int index, float sign) {
        BspPlane plane = bsp.planes().get(index);
        Vec3 normal = plane.normal();
        return new Plane(sign * normal.x(), sign * normal.y(), sign * normal.z(), sign * plane.distance());
    }
}
