package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Visibility;

/** A world's BSP tree, arranged for finding what a view may see, and without the branches that draw nothing. */
public final class CullTree {

    /** A cluster that holds an infinitely far sky of that material. */
    record DistantSky(int material, int cluster) {}

    final Visibility visibility;
    final Shapes shapes;
    final @Nullable CullNode root;
    /** Whether walking the tree orders every opaque fixed surface exactly. */
    final boolean ordersExactly;
    /** By rising material number. */
    final DistantSky[] distantSkies;

    public CullTree(Visibility visibility, Shapes shapes) {
        this.visibility = visibility;
        this.shapes = shapes;
        IntList reached = reach();
        var onNodes = new BitSet();
        for (int i = 0; i < reached.size(); i++) {
            if (reached.get(i) >= 0) {
                Visibility.Node node = visibility.nodes().get(reached.get(i));
                onNodes.set(node.firstSurface(), node.firstSurface() + node.surfaceCount());
            }
        }
        ordersExactly =
                IntStream.range(0, shapes.fixed.length).allMatch(i -> shapes.fixed[i] == null || onNodes.get(i));
        int[][] listings = listings(reached);
        root = build(reached, onNodes, listings);
        distantSkies = distantSkies(listings);
    }

    /** The world's nodes and leaves, numbered as children are, each after its parent. */
    private IntList reach() {
        IntList reached = new IntList();
        // All of solid space may be one leaf.
        var leaves = new BitSet();
        reached.add(visibility.root());
        for (int i = 0; i < reached.size(); i++) {
            if (reached.get(i) >= 0) {
                Visibility.Node node = visibility.nodes().get(reached.get(i));
                for (int child : new int[] {node.front(), node.back()}) {
                    if (child >= 0 || !leaves.get(~child)) {
                        reached.add(child);
                    }
                    if (child < 0) {
                        leaves.set(~child);
                    }
                }
            }
        }
        return reached;
    }

    /** For each surface, the clusters of the leaves that list it. */
    private int[][] listings(IntList reached) {
        List<Visibility.Leaf> leaves = IntStream.range(0, reached.size())
                .filter(i -> reached.get(i) < 0)
                .mapToObj(i -> visibility.leaves().get(~reached.get(i)))
                .toList();
        int[] counts = new int[shapes.fixed.length];
        for (Visibility.Leaf leaf : leaves) {
            for (int surface : leaf.surfaces()) {
                counts[surface]++;
            }
        }
        int[][] listings = Arrays.stream(counts).mapToObj(int[]::new).toArray(int[][]::new);
        for (Visibility.Leaf leaf : leaves) {
            for (int surface : leaf.surfaces()) {
                listings[surface][--counts[surface]] = clusterOf(leaf);
            }
        }
        return listings;
    }

    /** As {@link VisibleSet} numbers them. */
    private int clusterOf(Visibility.Leaf leaf) {
        int count = visibility.pvs().clusterCount();
        return leaf.cluster() >= 0 && leaf.cluster() < count ? leaf.cluster() : count;
    }

    private @Nullable CullNode build(IntList reached, BitSet onNodes, int[][] listings) {
        int leafCount = visibility.leaves().size();
        @Nullable CullNode[] built = new CullNode[leafCount + visibility.nodes().size()];
        List<CullNode.Face> faces = new ArrayList<>();
        for (int i = reached.size() - 1; i >= 0; i--) {
            int child = reached.get(i);
            faces.clear();
            if (child < 0) {
                Visibility.Leaf leaf = visibility.leaves().get(~child);
                int[] own = {clusterOf(leaf)};
                for (int surface : leaf.surfaces()) {
                    if (!onNodes.get(surface)) {
                        addFace(surface, own, faces);
                    }
                }
                built[leafCount + child] = CullNode.of(CullNode.NO_PLANE, null, null, faces);
            } else {
                Visibility.Node node = visibility.nodes().get(child);
                for (int surface = node.firstSurface();
                        surface < node.firstSurface() + node.surfaceCount();
                        surface++) {
                    addFace(surface, listings[surface], faces);
                }
                built[leafCount + child] = CullNode.of(
                        node.plane(), built[leafCount + node.front()], built[leafCount + node.back()], faces);
            }
        }
        return built[leafCount + visibility.root()];
    }

    private void addFace(int surface, int[] clusters, List<CullNode.Face> faces) {
        Shape shape = shapes.fixed[surface];
        if (shape != null && clusters.length > 0) {
            faces.add(new CullNode.Face(surface, shape, clusters, ordersExactly));
        }
    }

    private DistantSky[] distantSkies(int[][] listings) {
        Set<DistantSky> found = new LinkedHashSet<>();
        for (int surface = 0; surface < listings.length; surface++) {
            Shape shape = shapes.fixed[surface];
            Sky sky = shape == null ? null : shape.material().sky();
            if (shape != null && sky != null && !sky.hidesWhatIsBehind()) {
                for (int cluster : listings[surface]) {
                    found.add(new DistantSky(shape.surface().material(), cluster));
                }
            }
        }
        return found.stream()
                .sorted(Comparator.comparingInt(DistantSky::material))
                .toArray(DistantSky[]::new);
    }

    /** In no order, and perhaps with repeats. */
    public int[] clustersTouching(Bounds box) {
        IntList clusters = new IntList();
        IntList open = new IntList();
        if (!box.isEmpty()) {
            open.add(visibility.root());
        }
        while (open.size() > 0) {
            int child = open.get(open.size() - 1);
            open.truncate(open.size() - 1);
            if (child < 0) {
                int cluster = visibility.leaves().get(~child).cluster();
                if (cluster >= 0 && cluster < visibility.pvs().clusterCount()) {
                    clusters.add(cluster);
                }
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
                open.add(node.front());
            }
            if (middle < reach) {
                open.add(node.back());
            }
        }
        return clusters.toArray();
    }
}
