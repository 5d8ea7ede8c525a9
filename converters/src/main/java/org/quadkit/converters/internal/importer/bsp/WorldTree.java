package org.quadkit.converters.internal.importer.bsp;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.BspTrees;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.formats.bsp.BspLeaf;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.bsp.Node;
import org.quadkit.formats.bsp.quake.Contents;
import org.quadkit.formats.bsp.quake.QuakeBsp;

/** The world's BSP tree and PVS. Leaves keep their numbers; the nodes of brush entities are left out. */
public final class WorldTree {
    private static final int[] NO_SURFACES = {};

    private WorldTree() {}

    /** For a map in which each leaf is its own cluster. What only a sky brush's inside lists is behind the sky. */
    public static Visibility of(QuakeBsp bsp) {
        Pvs pvs = pvs(bsp);
        return of(
                bsp,
                pvs,
                leaf -> leaf <= pvs.clusterCount() ? leaf - 1 : -1,
                leaf -> bsp.leaves().get(leaf).contents() != Contents.SKY);
    }

    public static Visibility of(ClassicBsp bsp, Pvs pvs, IntUnaryOperator clusterOf, IntPredicate showsFaces) {
        int head = bsp.models().get(0).headNode();
        List<Visibility.Node> nodes =
                BspTrees.below(head, number -> node(bsp, bsp.nodes().get(number)));
        BitSet inWorld = new BitSet();
        IntStream.concat(
                        IntStream.of(head),
                        nodes.stream().flatMapToInt(node -> IntStream.of(node.front(), node.back())))
                .filter(child -> child < 0)
                .forEach(leaf -> inWorld.set(~leaf));
        List<Visibility.Leaf> leaves = IntStream.range(0, bsp.leaves().size())
                .mapToObj(i -> inWorld.get(i) && clusterOf.applyAsInt(i) >= 0
                        ? new Visibility.Leaf(
                                clusterOf.applyAsInt(i),
                                showsFaces.test(i) ? surfaces(bsp, bsp.leaves().get(i)) : NO_SURFACES)
                        : new Visibility.Leaf(-1, NO_SURFACES))
                .toList();
        return new Visibility(nodes, leaves, pvs);
    }

    private static Visibility.Node node(ClassicBsp bsp, Node node) {
        return new Visibility.Node(
                Plane.of(bsp.geometry().planes().get(node.plane())),
                node.front(),
                node.back(),
                node.faceCount() == 0 ? 0 : node.firstFace(),
                node.faceCount());
    }

    private static int[] surfaces(ClassicBsp bsp, BspLeaf leaf) {
        return leaf.faceCount() == 0
                ? NO_SURFACES
                : bsp.leafFaces()
                        .subArray(leaf.firstFace(), leaf.firstFace() + leaf.faceCount())
                        .toArray();
    }

    private static Pvs pvs(QuakeBsp bsp) {
        byte[] rows = bsp.visibility().bytes();
        int clusters = bsp.models().get(0).visLeafCount();
        if (rows.length == 0 || clusters == 0) {
            return Pvs.allVisible(bsp.leaves().size() - 1);
        }
        int[] rowStarts = bsp.leaves().subList(1, clusters + 1).stream()
                .mapToInt(leaf ->
                        leaf.contents() == Contents.SOLID || leaf.contents() == Contents.SKY ? -1 : leaf.visOffset())
                .toArray();
        return new Pvs(clusters, rowStarts, rows, true);
    }
}
