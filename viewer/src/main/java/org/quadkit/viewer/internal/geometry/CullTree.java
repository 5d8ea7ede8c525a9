package org.quadkit.viewer.internal.geometry;

import com.google.common.primitives.Ints;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Visibility;

/** A world's BSP tree, arranged for finding what a view may see. Leaves are numbered after the nodes. */
public final class CullTree {
    static final int NONE = -1;

    final Visibility visibility;
    final Shapes shapes;
    final int nodeCount;
    final int[] parents;
    /** Around all that is drawn at or below each node and leaf. */
    final Bounds[] bounds;
    /** Around all that each leaf lists. */
    final Bounds[] listedBounds;
    /** For each surface the node that it lies on, or {@link #NONE} if only leaves hold it. */
    final int[] nodeOfSurface;
    /** For each cluster, its leaves that list anything; last come those of no cluster. */
    final int[][] clusterLeaves;

    /** Whether walking the tree orders every opaque fixed surface exactly. */
    final boolean ordersExactly;
    /** For each cluster, the lowest material number of an infinitely far sky in it. */
    final int[] distantSkies;

    public CullTree(Visibility visibility, Shapes shapes) {
        this.visibility = visibility;
        this.shapes = shapes;
        nodeCount = visibility.nodes().size();
        int leafCount = visibility.leaves().size();
        parents = new int[nodeCount + leafCount];
        bounds = new Bounds[parents.length];
        listedBounds = new Bounds[leafCount];
        nodeOfSurface = new int[shapes.fixed.length];
        Arrays.fill(parents, NONE);
        Arrays.fill(bounds, Bounds.EMPTY);
        Arrays.fill(listedBounds, Bounds.EMPTY);
        Arrays.fill(nodeOfSurface, NONE);
        IntList reached = linkParents();
        clusterLeaves = groupLeaves(reached);
        for (int i = reached.size() - 1; i > 0; i--) {
            int item = reached.get(i);
            bounds[parents[item]] = bounds[parents[item]].union(bounds[item]);
        }
        ordersExactly = IntStream.range(0, nodeOfSurface.length)
                .allMatch(i -> shapes.fixed[i] == null || nodeOfSurface[i] != NONE);
        distantSkies = Arrays.stream(clusterLeaves).mapToInt(this::distantSky).toArray();
    }

    private int distantSky(int[] leaves) {
        return Arrays.stream(leaves)
                .flatMap(leaf -> Arrays.stream(visibility.leaves().get(leaf).surfaces()))
                .mapToObj(surface -> shapes.fixed[surface])
                .filter(shape -> shape != null
                        && shape.material().sky() != null
                        && !shape.material().sky().hidesWhatIsBehind())
                .mapToInt(shape -> shape.surface().material())
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    int item(int child) {
        return child >= 0 ? child : nodeCount + ~child;
    }

    /** Returns the world's nodes and leaves, each after its parent. */
    private IntList linkParents() {
        IntList reached = new IntList();
        reached.add(item(visibility.root()));
        for (int i = 0; i < reached.size(); i++) {
            int number = reached.get(i);
            if (number >= nodeCount) {
                continue;
            }
            Visibility.Node node = visibility.nodes().get(number);
            for (int surface = node.firstSurface(); surface < node.firstSurface() + node.surfaceCount(); surface++) {
                nodeOfSurface[surface] = number;
                bounds[number] = including(bounds[number], surface);
            }
            for (int child : new int[] {node.front(), node.back()}) {
                // All of solid space may be one leaf, which then keeps its first parent.
                if (parents[item(child)] == NONE) {
                    parents[item(child)] = number;
                    reached.add(item(child));
                }
            }
        }
        return reached;
    }

    private int[][] groupLeaves(IntList reached) {
        int clusterCount = visibility.pvs().clusterCount();
        Map<Integer, List<Integer>> groups = new HashMap<>();
        for (int i = 0; i < reached.size(); i++) {
            int number = reached.get(i) - nodeCount;
            if (number >= 0) {
                Visibility.Leaf leaf = visibility.leaves().get(number);
                measureLeaf(number, leaf);
                boolean known = leaf.cluster() >= 0 && leaf.cluster() < clusterCount;
                if (!listedBounds[number].isEmpty()) {
                    groups.computeIfAbsent(known ? leaf.cluster() : clusterCount, unused -> new ArrayList<>())
                            .add(number);
                }
            }
        }
        return IntStream.rangeClosed(0, clusterCount)
                .mapToObj(cluster -> Ints.toArray(groups.getOrDefault(cluster, List.of())))
                .toArray(int[][]::new);
    }

    private void measureLeaf(int number, Visibility.Leaf leaf) {
        for (int surface : leaf.surfaces()) {
            listedBounds[number] = including(listedBounds[number], surface);
            if (nodeOfSurface[surface] == NONE) {
                bounds[nodeCount + number] = including(bounds[nodeCount + number], surface);
            }
        }
    }

    private Bounds including(Bounds box, int surface) {
        Shape shape = shapes.fixed[surface];
        return shape == null ? box : box.union(shape.bounds());
    }

    public int[] clustersTouching(Bounds box) {
        Set<Integer> clusters = new TreeSet<>();
        Deque<Integer> open = new ArrayDeque<>(box.isEmpty() ? List.of() : List.of(visibility.root()));
        while (!open.isEmpty()) {
            int child = open.pop();
            if (child < 0) {
                clusters.add(visibility.leaves().get(~child).cluster());
                continue;
            }
            Visibility.Node node = visibility.nodes().get(child);
            Plane plane = node.plane();
            double middle = plane.heightOf(
                    (box.minX() + box.maxX()) / 2, (box.minY() + box.maxY()) / 2, (box.minZ() + box.maxZ()) / 2);
            double reach = 1
                    + (Math.abs(plane.x()) * (box.maxX() - box.minX())
                                    + Math.abs(plane.y()) * (box.maxY() - box.minY())
                                    + Math.abs(plane.z()) * (box.maxZ() - box.minZ()))
                            / 2;
            if (middle > -reach) {
                open.push(node.front());
            }
            if (middle < reach) {
                open.push(node.back());
            }
        }
        clusters.removeIf(cluster -> cluster < 0 || cluster >= visibility.pvs().clusterCount());
        return Ints.toArray(clusters);
    }
}
