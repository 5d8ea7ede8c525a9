package org.quadkit.converters.internal.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * The fixed world's BSP tree and potentially visible sets. Node 0 is the root (leaf 0 where there are no nodes), every
 * index is in range, and no node is reached twice.
 */
public record Visibility(List<Node> nodes, List<Leaf> leaves, Pvs pvs) {
    /**
     * A child is a node's index, or the complement ({@code ~}) of a leaf's.
     *
     * @param firstSurface with {@code surfaceCount}, the surfaces that lie in the plane and within the node's space:
     *     walking the tree gives their exact depth order. Each is drawn only if a visible leaf lists it too.
     */
    public record Node(Plane plane, int front, int back, int firstSurface, int surfaceCount) {}

    /**
     * A BSP leaf. Its cluster is its row and bit in the PVS, and is negative in solid space, from which everything is
     * visible.
     */
    public record Leaf(int cluster, int[] surfaces) {}

    public int root() {
        return nodes.isEmpty() ? ~0 : 0;
    }

    /** The numbers of the surfaces that some leaf lists, in a new set. */
    public BitSet listedSurfaces() {
        BitSet listed = new BitSet();
        leaves.forEach(leaf -> Arrays.stream(leaf.surfaces()).forEach(listed::set));
        return listed;
    }

    public Leaf leafAt(double x, double y, double z) {
        int child = root();
        while (child >= 0) {
            Node node = nodes.get(child);
            child = node.plane().heightOf(x, y, z) > 0 ? node.front() : node.back();
        }
        return leaves.get(~child);
    }
}
