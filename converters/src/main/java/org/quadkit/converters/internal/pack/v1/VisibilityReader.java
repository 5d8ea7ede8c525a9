package org.quadkit.converters.internal.pack.v1;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.container.ArrayIn;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Pvs;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.formats.FormatException;

/** Reads the BSP tree and its PVS. */
final class VisibilityReader {
    private static final int MAX_CLUSTERS = 1 << 26;
    private static final int MAX_DEPTH = 4096;
    /** How many nodes a surface may lie on, on average. In a sound map it is one. */
    private static final int MAX_NODES_A_SURFACE = 64;

    private VisibilityReader() {}

    static Visibility read(Node node, PackInput pack, int surfaces) throws FormatException {
        var pvs = new Pvs(
                node.whole("clusters", 0, MAX_CLUSTERS),
                pack.array(node.at("rowStarts")).counted(Integer.MIN_VALUE, Integer.MAX_VALUE),
                pack.bytes(node.at("rows")),
                node.flag("runLength"));
        // A cluster that sees everything takes no room in the file, but it does in the renderer.
        pack.reserveValues(pvs.clusterCount());
        List<Visibility.Leaf> leaves = pack.array(node.at("leaves"))
                .all(in -> new Visibility.Leaf(
                        in.whole(Integer.MIN_VALUE, pvs.clusterCount() - 1), in.counted(0, surfaces - 1)));
        node.require(!leaves.isEmpty(), "there is no leaf");
        List<Visibility.Node> nodes = pack.array(node.at("nodes")).all(in -> treeNode(in, leaves.size(), surfaces));
        node.require(isTree(nodes), "the nodes are no tree");
        node.require(depth(nodes) <= MAX_DEPTH, "the tree is more than " + MAX_DEPTH + " nodes deep");
        node.require(
                nodes.stream().mapToLong(Visibility.Node::surfaceCount).sum() <= (long) MAX_NODES_A_SURFACE * surfaces,
                "the nodes claim the same surfaces again and again");
        return new Visibility(nodes, leaves, pvs);
    }

    private static Visibility.Node treeNode(ArrayIn in, int leaves, int surfaces) throws FormatException {
        Plane plane = in.plane();
        int[] children = in.wholes(2, -leaves, Integer.MAX_VALUE);
        int first = in.whole(0, surfaces);
        return new Visibility.Node(plane, children[0], children[1], first, in.whole(0, surfaces - first));
    }

    /** The root has no parent, and no other node has two. */
    private static boolean isTree(List<Visibility.Node> nodes) {
        int[] children = children(nodes.stream());
        return Arrays.stream(children).allMatch(child -> child > 0 && child < nodes.size())
                && Arrays.stream(children).distinct().count() == children.length;
    }

    private static int depth(List<Visibility.Node> tree) {
        int depth = 0;
        for (int[] level = new int[Math.min(1, tree.size())]; level.length > 0; depth++) {
            level = children(Arrays.stream(level).mapToObj(tree::get));
        }
        return depth;
    }

    private static int[] children(Stream<Visibility.Node> parents) {
        return parents.flatMapToInt(node -> IntStream.of(node.front(), node.back()))
                .filter(child -> child >= 0)
                .toArray();
    }
}
