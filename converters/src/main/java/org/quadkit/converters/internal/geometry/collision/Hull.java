package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayDeque;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;

/**
 * A clip hull: solids that a map compiler has already grown by the box that moves.
 *
 * @param root a node of the tree, or one of its two kinds of cell
 * @param offset where the least corner of a trace's box (for the player, the eye) is when at the tree's origin
 */
public record Hull(ClipTree tree, int root, Vector3fc offset, Bounds bounds) implements Collider {
    /** The bounds of a world, whose outside is solid too. */
    public static final Bounds EVERYWHERE = new Bounds(0, 0, 0, 0, 0, 0).grown(1e9f);

    /** The segment from fraction {@code start}, where it crossed {@code entryPlane}, to {@code end}, below one node. */
    private record Span(
            int child, double start, double end, @Nullable Plane entryPlane) {}

    @Override
    public void clip(Trace trace) {
        Vector3fc shift = shift(trace);
        Vector3dc from = new Vector3d(trace.from).sub(shift);
        Vector3dc to = new Vector3d(trace.to).sub(shift);
        // Our own stack, nearest span on top: a tree can be deeper than the thread's.
        var spans = new ArrayDeque<Span>();
        spans.push(new Span(tree.link(root), 0, 1, null));
        while (!spans.isEmpty()) {
            Span span = spans.pop();
            if (descend(span, from, to, spans) == ClipTree.SOLID) {
                report(span.entryPlane, from, to, trace);
                return;
            }
        }
    }

    /** Finds the cell in which a span begins, and stacks the parts of it that planes cut off on the way down. */
    private int descend(Span span, Vector3dc from, Vector3dc to, ArrayDeque<Span> spans) {
        int child = span.child;
        double end = span.end;
        while (child >= 0) {
            ClipTree.Node node = tree.node(child);
            double fromHeight = heightOf(from, node.plane());
            double toHeight = heightOf(to, node.plane());
            boolean inFront = fromHeight >= 0;
            if (inFront != (toHeight >= 0)) {
                double crossing = fromHeight / (fromHeight - toHeight);
                // A plane that is met again has the same crossing, so no span is ever cut twice at one point.
                if (span.entryPlane != null && crossing <= span.start) {
                    inFront = !inFront;
                } else if (crossing < end || spans.isEmpty()) {
                    // The last span owns the line's end, even if that lies exactly on the plane.
                    spans.push(new Span(inFront ? node.back() : node.front(), crossing, end, node.plane()));
                    end = crossing;
                }
            }
            child = inFront ? node.front() : node.back();
        }
        return child;
    }

    private void report(@Nullable Plane entryPlane, Vector3dc from, Vector3dc to, Trace trace) {
        if (entryPlane == null) {
            trace.startInside();
            return;
        }
        float sign = heightOf(from, entryPlane) >= 0 ? 1 : -1;
        float distance = entryPlane.distance() + shift(trace).dot(entryPlane.x(), entryPlane.y(), entryPlane.z());
        trace.enter(
                new Plane(sign * entryPlane.x(), sign * entryPlane.y(), sign * entryPlane.z(), sign * distance),
                sign * heightOf(from, entryPlane),
                sign * heightOf(to, entryPlane));
    }

    /** The moving position that is at the tree's origin. */
    private Vector3fc shift(Trace trace) {
        return offset.sub(trace.box.minX(), trace.box.minY(), trace.box.minZ(), new Vector3f());
    }

    private static double heightOf(Vector3dc point, Plane plane) {
        return plane.heightOf(point.x(), point.y(), point.z());
    }
}
