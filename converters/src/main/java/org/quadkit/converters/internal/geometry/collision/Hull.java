package org.quadkit.converters.internal.geometry.collision;

import java.util.ArrayDeque;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;

/**
 * Solids that a map compiler has already grown by the player's body.
 *
 * @param root a node of the tree, or one of its two kinds of cell
 * @param offset where the eye is when the player stands at the tree's origin
 */
public record Hull(ClipTree tree, int root, Vector3fc offset, Bounds bounds) implements Collider {
    /** The bounds of a world, whose outside is solid too. */
    public static final Bounds EVERYWHERE = new Bounds(0, 0, 0, 0, 0, 0).grown(1e9f);

    /** The line from fraction {@code start}, where it crossed {@code entrance}, to {@code end}, below one node. */
    private record Piece(
            int child, double start, double end, @Nullable Plane entrance) {}

    @Override
    public void obstruct(Trace trace) {
        Vector3dc from = new Vector3d(trace.from).sub(offset);
        Vector3dc to = new Vector3d(trace.to).sub(offset);
        // Our own stack, nearest piece on top: a tree can be deeper than the thread's.
        var pieces = new ArrayDeque<Piece>();
        pieces.push(new Piece(tree.link(root), 0, 1, null));
        while (!pieces.isEmpty()) {
            Piece piece = pieces.pop();
            if (descend(piece, from, to, pieces) == ClipTree.SOLID) {
                report(piece.entrance, from, to, trace);
                return;
            }
        }
    }

    /** Finds the cell in which a piece begins, and stacks the parts of it that planes cut off on the way down. */
    private int descend(Piece piece, Vector3dc from, Vector3dc to, ArrayDeque<Piece> pieces) {
        int child = piece.child;
        double end = piece.end;
        while (child >= 0) {
            ClipTree.Node node = tree.node(child);
            double fromHeight = heightOf(from, node.plane());
            double toHeight = heightOf(to, node.plane());
            boolean inFront = fromHeight >= 0;
            if (inFront != (toHeight >= 0)) {
                double crossing = fromHeight / (fromHeight - toHeight);
                // A plane that is met again has the same crossing, so no piece is ever cut twice at one point.
                if (piece.entrance != null && crossing <= piece.start) {
                    inFront = !inFront;
                } else if (crossing < end || pieces.isEmpty()) {
                    // The last piece owns the line's end, even if that lies exactly on the plane.
                    pieces.push(new Piece(inFront ? node.back() : node.front(), crossing, end, node.plane()));
                    end = crossing;
                }
            }
            child = inFront ? node.front() : node.back();
        }
        return child;
    }

    private void report(@Nullable Plane entrance, Vector3dc from, Vector3dc to, Trace trace) {
        if (entrance == null) {
            trace.startInside();
            return;
        }
        float sign = heightOf(from, entrance) >= 0 ? 1 : -1;
        float distance = entrance.distance() + offset.dot(entrance.x(), entrance.y(), entrance.z());
        trace.enter(
                new Plane(sign * entrance.x(), sign * entrance.y(), sign * entrance.z(), sign * distance),
                sign * heightOf(from, entrance),
                sign * heightOf(to, entrance));
    }

    private static double heightOf(Vector3dc point, Plane plane) {
        return plane.heightOf(point.x(), point.y(), point.z());
    }
}
