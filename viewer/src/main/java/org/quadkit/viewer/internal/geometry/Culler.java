package org.quadkit.viewer.internal.geometry;

import java.util.List;
import java.util.Map;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Bounds;

/**
 * Finds the shapes that a view may see, by the potentially visible set, the frustum and occlusion, from front to back.
 * Those whose order is exact are projected as they are found, so that they hide the rest. One to a thread.
 */
public final class Culler {
    public static final int NO_SKY = Integer.MAX_VALUE;

    private final CullTree tree;
    private final Projector projector;
    private final VisibleSet visible;
    private final Coverage coverage = new Coverage();
    /** Visit marks, for surfaces that several leaves hold: one equal to {@code pass} is marked, so none needs clearing. */
    private final int[] surfaceMarks;

    /** The nodes whose near side is being walked, and for each the frustum planes that cut through it. */
    private final CullNode[] stack;

    private final int[] stackSides;

    private int pass;
    private int distantSky;

    public Culler(CullTree tree, Projector projector) {
        this.tree = tree;
        this.projector = projector;
        visible = new VisibleSet(tree.visibility.pvs());
        surfaceMarks = new int[tree.shapes.fixed.length];
        stack = new CullNode[tree.visibility.nodes().size() + 1];
        stackSides = new int[stack.length];
    }

    /**
     * Adds what is in exact order to {@code batch} and the rest to {@code list}, taking the visible set of the leaf at
     * {@code pvsOrigin}.
     */
    public void cull(
            View view,
            Vector3dc pvsOrigin,
            PlacedInstances instances,
            double seconds,
            DrawList list,
            ScreenPolygons batch) {
        pass++;
        visible.seeFrom(tree.visibility
                .leafAt(pvsOrigin.x(), pvsOrigin.y(), pvsOrigin.z())
                .cluster());
        distantSky = findDistantSky();
        coverage.reset(view, batch);
        walk(view, seconds, list, batch);
        addInstances(view, instances, list);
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
                .filter(portal ->
                        visible.containsAny(portal.getValue()) && isInView(view, portal.getKey(), View.ALL_PLANES))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Whether a box that touches those clusters is in the last visible set and in {@code view}. */
    public boolean maySee(View view, Bounds box, int[] clusters) {
        return visible.containsAny(clusters)
                && view.planesCrossed(new CullBox(box, Coverage.Occlusion.NEVER), View.ALL_PLANES) != View.OUTSIDE;
    }

    private int findDistantSky() {
        for (CullTree.DistantSky sky : tree.distantSkies) {
            if (visible.contains(sky.cluster())) {
                return sky.material();
            }
        }
        return NO_SKY;
    }

    private void walk(View view, double seconds, DrawList list, ScreenPolygons batch) {
        int depth = 0;
        CullNode node = tree.root;
        int sides = View.ALL_PLANES;
        while (node != null || depth > 0) {
            if (node == null) {
                CullNode parent = stack[--depth];
                sides = stackSides[depth];
                double height = parent.heightOf(view.eye());
                for (CullNode.Face face : parent.facesSeenFrom(height)) {
                    addFace(view, face, sides, seconds, list, batch);
                }
                node = height > 0 ? parent.back : parent.front;
                continue;
            }
            sides = visible.containsAnyBetween(node.firstCluster, node.lastCluster)
                    ? view.planesCrossed(node, sides)
                    : View.OUTSIDE;
            if (sides == View.OUTSIDE || coverage.hides(view, node)) {
                node = null;
            } else {
                stack[depth] = node;
                stackSides[depth++] = sides;
                node = node.heightOf(view.eye()) > 0 ? node.front : node.back;
            }
        }
    }

    private void addFace(
            View view, CullNode.Face face, int sides, double seconds, DrawList list, ScreenPolygons batch) {
        if (surfaceMarks[face.number] == pass
                || view.planesCrossed(face, sides) == View.OUTSIDE
                || coverage.hides(view, face)
                || !visible.containsAny(face.clusters)) {
            return;
        }
        surfaceMarks[face.number] = pass;
        Shape shape = face.shape;
        if (isDistantSky(shape) || (!tree.ordersExactly && shape.facesAwayFrom(view.eye()))) {
            return;
        }
        if (!tree.ordersExactly || !shape.isOpaque()) {
            list.add(shape);
        } else if (projector.project(view, seconds, shape, coverage, batch)) {
            list.noteSky(shape);
        }
    }

    private void addInstances(View view, PlacedInstances instances, DrawList list) {
        for (int number = 0; number < instances.entries.size(); number++) {
            PlacedInstances.Entry instance = instances.entries.get(number);
            int sides = view.planesCrossed(instance.box(), View.ALL_PLANES);
            if (sides == View.OUTSIDE
                    || coverage.hides(view, instance.box())
                    || !visible.containsAny(instance.clusters().get())) {
                continue;
            }
            List<Shape> shapes = instance.shapes();
            for (int i = 0; i < shapes.size(); i++) {
                Shape shape = shapes.get(i);
                if (isInView(view, shape, sides)
                        && !isDistantSky(shape)
                        && (shapes.size() == 1 || !coverage.hides(view, shape.box))) {
                    list.add(shape);
                }
            }
        }
    }

    /** The distant sky's own surfaces are left out: it shows wherever nothing else does. */
    private boolean isDistantSky(Shape shape) {
        return shape.isSky && shape.surface().material() == distantSky;
    }

    private static boolean isInView(View view, Shape shape, int sides) {
        return !shape.facesAwayFrom(view.eye()) && view.planesCrossed(shape.box, sides) != View.OUTSIDE;
    }
}
