package org.quadkit.formats.bsp.internal;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/**
 * Checks that a lump of nodes is acyclic and of bounded depth, so that recursive traversal ends and cannot overflow the
 * stack.
 */
public final class Trees {
    private static final int MAX_DEPTH = 2048;
    private static final int COPY_ALLOWANCE = 1024;

    private Trees() {}

    /** Makes a node like another, with other children. */
    public interface Relink<T> {
        T with(T node, int front, int back);
    }

    /**
     * The checked nodes as a tree. Engines do not mind a node with several parents, so each parent gets a copy, at the
     * end of the table.
     */
    public static <T> Table<T> unshared(
            Table<T> nodes, ToIntFunction<T> front, ToIntFunction<T> back, Relink<T> relink, Warnings warnings)
            throws FormatException {
        check(nodes, front, back);
        List<T> tree = new ArrayList<>(nodes.records());
        var hasParent = new BitSet();
        var shared = new BitSet();
        for (int node = 0; node < tree.size(); node++) {
            int[] children = {front.applyAsInt(tree.get(node)), back.applyAsInt(tree.get(node))};
            for (int side = 0; side < children.length; side++) {
                int child = children[side];
                if (child >= 0 && hasParent.get(child)) {
                    shared.set(child);
                    children[side] = tree.size();
                    tree.add(nodes.get(child));
                    tree.set(node, relink.with(tree.get(node), children[0], children[1]));
                } else if (child >= 0) {
                    hasParent.set(child);
                }
            }
            if (tree.size() > 2L * nodes.size() + COPY_ALLOWANCE) {
                throw nodes.error(
                        shared.nextSetBit(0), "and others have so many parents that the tree cannot be unfolded");
            }
        }
        if (shared.isEmpty()) {
            return nodes;
        }
        nodes.warn(
                shared.nextSetBit(0), shared.cardinality(), "is reached by several paths; each gets a copy", warnings);
        return new Table<>(nodes.lump(), nodes.recordSize(), ImmutableList.copyOf(tree));
    }

    /** Negative children are leaves, and the caller's to check. A node may have several parents. */
    public static <T> void check(Table<T> nodes, ToIntFunction<T> front, ToIntFunction<T> back) throws FormatException {
        int[] children = new int[2 * nodes.size()];
        int[] parents = new int[nodes.size()];
        for (int at = 0; at < children.length; at++) {
            children[at] = (at % 2 == 0 ? front : back).applyAsInt(nodes.get(at / 2));
            if (children[at] >= 0) {
                nodes.checkIndex(at / 2, "node", children[at], parents.length);
                parents[children[at]]++;
            }
        }
        checkAcyclic(nodes, children, parents);
    }

    /** Whether a child, which is a node's index or the complement of a leaf's, exists. */
    public static boolean exists(int child, int nodeCount, int leafCount) {
        return child >= 0 ? child < nodeCount : ~child < leafCount;
    }

    /** A child is a node's index, or the complement of a leaf's. */
    public static <T> void checkChildren(Table<T> table, ToIntFunction<T> childOf, int nodeCount, int leafCount)
            throws FormatException {
        for (int i = 0; i < table.size(); i++) {
            int child = childOf.applyAsInt(table.get(i));
            if (child >= 0) {
                table.checkIndex(i, "node", child, nodeCount);
            } else {
                table.checkIndex(i, "leaf", ~child, leafCount);
            }
        }
    }

    /** Kahn's topological sort, one level at a time: any node that remains lies on or below a cycle. */
    private static void checkAcyclic(Table<?> nodes, int[] children, int[] parents) throws FormatException {
        int[] level = IntStream.range(0, parents.length)
                .filter(node -> parents[node] == 0)
                .toArray();
        for (int depth = 0; level.length > 0; depth++) {
            if (depth == MAX_DEPTH) {
                throw nodes.error(level[0], "lies more than " + MAX_DEPTH + " levels deep");
            }
            IntStream.Builder next = IntStream.builder();
            for (int node : level) {
                for (int side = 0; side < 2; side++) {
                    int child = children[2 * node + side];
                    if (child >= 0 && --parents[child] == 0) {
                        next.add(child);
                    }
                }
            }
            level = next.build().toArray();
        }
        for (int node = 0; node < parents.length; node++) {
            if (parents[node] > 0) {
                throw nodes.error(node, "lies on or below a cycle");
            }
        }
    }
}
