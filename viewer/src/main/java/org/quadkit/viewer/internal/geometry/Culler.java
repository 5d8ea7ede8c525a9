package org.quadkit.viewer.internal.geometry;

import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.Visibility;

/** Lists the shapes that a view may see, by the potentially visible set and the frustum, from front to back. */
public final class Culler {
    public static final int NO_SKY = Integer.MAX_VALUE;

    private final CullTree tree;
    private final Visibility.Node[] nodes;
    private final Visibility.Leaf[] leaves;
    private final byte[] visibleClusters;
    /** Visit marks: an entry equal to the current {@code pass} is marked, so none needs clearing. */
    private final int[] itemMarks;

    private final int[] surfaceMarks;
    /** Pairs of a node or leaf and its mask of frustum planes still to test; a complemented node stands for its own surfaces. */
    private final int[] stack;

    private int pass;
    private int distantSky;
    private boolean seesAll;

    public Culler(CullTree tree) {
        this.tree = tree;
        nodes = tree.visibility.nodes().toArray(Visibility.Node[]::new);
        leaves = tree.visibility.leaves().toArray(Visibility.Leaf[]::new);
        visibleClusters = new byte[tree.visibility.pvs().rowBytes()];
        itemMarks = new int[tree.parents.length];
        surfaceMarks = new int[tree.nodeOfSurface.length];
        stack = new int[4 * nodes.length + 2];
    }

    /** Fills {@code list}, taking the visible set of the leaf at {@code pvsOrigin}. */
    public void cull(View view, Vector3dc pvsOrigin, PlacedInstances instances, DrawList list) {
        pass++;
        distantSky = NO_SKY;
        int cluster = tree.visibility
                .leafAt(pvsOrigin.x(), pvsOrigin.y(), pvsOrigin.z())
                .cluster();
        tree.visibility.pvs().unpack(cluster, visibleClusters);
        int clusterCount = tree.clusterLeaves.length - 1;
        for (int at = 0; at < visibleClusters.length; at++) {
            for (int bits = visibleClusters[at] & 0xff; bits != 0; bits &= bits - 1) {
                int visible = 8 * at + Integer.numberOfTrailingZeros(bits);
                if (visible < clusterCount) {
                    markCluster(view, visible);
                }
            }
        }
        markCluster(view, clusterCount);
        if (cluster >= 0 && cluster < clusterCount) {
            markCluster(view, cluster);
        }
        list.clear();
        walk(view, list);
        seesAll = cluster < 0;
        addInstances(view, instances, list);
        list.finish();
    }

    /** The material of an infinitely far sky in the last visible set, wherever the view looks; or {@link #NO_SKY}. */
    public int distantSky() {
        return distantSky;
    }

    /** The portal surfaces that are in the last visible set and in {@code view}. */
    public List<Shape> portalsInSight(View view, PlacedInstances instances) {
        if (instances.portals.isEmpty()) {
            return List.of();
        }
        return instances.portals.entrySet().stream()
                .filter(portal -> isAnyVisible(portal.getValue()) && isInView(view, portal.getKey(), View.ALL_PLANES))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether a box that touches those clusters is in the last visible set and in {@code view}. */
    public boolean maySee(View view, Bounds box, int[] clusters) {
        return isAnyVisible(clusters) && view.planesCrossed(box, View.ALL_PLANES) != View.OUTSIDE;
    }

    private void markCluster(View view, int cluster) {
        distantSky = Math.min(distantSky, tree.distantSkies[cluster]);
        for (int number : tree.clusterLeaves[cluster]) {
            if (view.planesCrossed(tree.listedBounds[number], View.ALL_PLANES) == View.OUTSIDE) {
                continue;
            }
            for (int surface : leaves[number].surfaces()) {
                surfaceMarks[surface] = pass;
                int item = tree.nodeOfSurface[surface] == CullTree.NONE
                        ? nodes.length + number
                        : tree.nodeOfSurface[surface];
                while (item != CullTree.NONE && itemMarks[item] != pass) {
                    itemMarks[item] = pass;
                    item = tree.parents[item];
                }
            }
        }
    }

    private void walk(View view, DrawList list) {
        Vector3dc eye = view.eye();
        int top = push(0, tree.item(tree.visibility.root()), View.ALL_PLANES);
        while (top > 0) {
            int sides = stack[--top];
            int item = stack[--top];
            if (item < 0) {
                Visibility.Node node = nodes[~item];
                for (int i = 0; i < node.surfaceCount(); i++) {
                    addSurface(view, node.firstSurface() + i, sides, list);
                }
                continue;
            }
            sides = view.planesCrossed(tree.bounds[item], sides);
            if (sides == View.OUTSIDE) {
                continue;
            }
            if (item >= nodes.length) {
                addLooseSurfaces(view, leaves[item - nodes.length], sides, list);
                continue;
            }
            Visibility.Node node = nodes[item];
            boolean inFront = node.plane().heightOf(eye.x(), eye.y(), eye.z()) > 0;
            top = push(top, tree.item(inFront ? node.back() : node.front()), sides);
            stack[top++] = ~item;
            stack[top++] = sides;
            top = push(top, tree.item(inFront ? node.front() : node.back()), sides);
        }
    }

    private int push(int top, int item, int sides) {
        if (itemMarks[item] != pass) {
            return top;
        }
        stack[top] = item;
        stack[top + 1] = sides;
        return top + 2;
    }

    private void addLooseSurfaces(View view, Visibility.Leaf leaf, int sides, DrawList list) {
        for (int surface : leaf.surfaces()) {
            if (tree.nodeOfSurface[surface] == CullTree.NONE) {
                addSurface(view, surface, sides, list);
            }
        }
    }

    private void addSurface(View view, int surface, int sides, DrawList list) {
        if (surfaceMarks[surface] != pass) {
            return;
        }
        surfaceMarks[surface] = pass - 1;
        Shape shape = tree.shapes.fixed[surface];
        if (shape != null && isInView(view, shape, sides)) {
            list.add(shape, tree.ordersExactly);
        }
    }

    private void addInstances(View view, PlacedInstances instances, DrawList list) {
        for (int number = 0; number < instances.entries.size(); number++) {
            PlacedInstances.Entry instance = instances.entries.get(number);
            int sides = view.planesCrossed(instance.bounds(), View.ALL_PLANES);
            if (sides == View.OUTSIDE || !isAnyVisible(instance.clusters())) {
                continue;
            }
            List<Shape> shapes = instance.shapes();
            for (int i = 0; i < shapes.size(); i++) {
                if (isInView(view, shapes.get(i), sides)) {
                    list.add(shapes.get(i), false);
                }
            }
        }
    }

    private boolean isAnyVisible(int[] clusters) {
        for (int cluster : clusters) {
            if ((visibleClusters[cluster >> 3] & (1 << (cluster & 7))) != 0) {
                return true;
            }
        }
        return seesAll;
    }

    private static boolean isInView(View view, Shape shape, int sides) {
        Plane plane = shape.plane;
        if (plane != null && shape.material().sides() == Material.Sides.FRONT) {
            Vector3dc eye = view.eye();
            Vector3fc origin = shape.origin();
            // With a margin: the projection makes the exact test, the same for all neighbours.
            if (plane.heightOf(eye.x() - origin.x(), eye.y() - origin.y(), eye.z() - origin.z()) < -1) {
                return false;
            }
        }
        return view.planesCrossed(shape.bounds(), sides) != View.OUTSIDE;
    }
}
