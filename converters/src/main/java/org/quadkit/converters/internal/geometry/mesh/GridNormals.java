package org.quadkit.converters.internal.geometry.mesh;

import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/** Normals for a grid, from each vertex's eight neighbours. They are smooth across the seam of a closed grid. */
final class GridNormals {
    private static final int[] RING_COLUMNS = {1, 1, 0, -1, -1, -1, 0, 1};
    private static final int[] RING_ROWS = {0, 1, 1, 1, 0, -1, -1, -1};
    /** How many steps to go for a neighbour where vertices coincide, as at the tip of a cone. */
    private static final int REACH = 3;

    private static final double TINY = 1e-3;
    private static final double WIDEST_SEAM = 1;

    private final VertexGrid grid;
    private final boolean closedAcross;
    private final boolean closedAlong;

    GridNormals(VertexGrid grid) {
        this.grid = grid;
        closedAcross = IntStream.range(0, grid.height())
                .allMatch(row -> grid.position(0, row).distance(grid.position(grid.width() - 1, row)) <= WIDEST_SEAM);
        closedAlong = IntStream.range(0, grid.width())
                .allMatch(at -> grid.position(at, 0).distance(grid.position(at, grid.height() - 1)) <= WIDEST_SEAM);
    }

    /** A vector out of the front, of any length. */
    Vector3d at(int column, int row) {
        var sum = new Vector3d();
        Vector3d previous = towards(column, row, RING_ROWS.length - 1);
        for (int way = 0; way < RING_ROWS.length; way++) {
            Vector3d next = towards(column, row, way);
            if (previous != null && next != null && previous.cross(next).length() >= TINY) {
                sum.add(previous.normalize());
            }
            previous = next;
        }
        return sum;
    }

    private @Nullable Vector3d towards(int column, int row, int way) {
        for (int steps = 1; steps <= REACH; steps++) {
            int x = wrap(column + steps * RING_COLUMNS[way], grid.width(), closedAcross);
            int y = wrap(row + steps * RING_ROWS[way], grid.height(), closedAlong);
            if (x < 0 || y < 0) {
                return null;
            }
            Vector3d offset = grid.position(x, y).sub(grid.position(column, row));
            if (offset.length() >= TINY) {
                return offset.normalize();
            }
        }
        return null;
    }

    /** Negative beyond an open edge. */
    private static int wrap(int index, int size, boolean closed) {
        if (index >= 0 && index < size) {
            return index;
        }
        return closed ? Math.floorMod(index, size - 1) : -1;
    }
}
