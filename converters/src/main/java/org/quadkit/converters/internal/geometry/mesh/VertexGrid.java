package org.quadkit.converters.internal.geometry.mesh;

import org.joml.Vector3d;

/**
 * Rows of vertices.
 *
 * @param values {@code stride} numbers a vertex, of which the first three are its position
 */
public record VertexGrid(int width, int height, int stride, float[] values) {
    public int offset(int column, int row) {
        return (row * width + column) * stride;
    }

    public Vector3d position(int column, int row) {
        int at = offset(column, row);
        return new Vector3d(values[at], values[at + 1], values[at + 2]);
    }

    /**
     * Two triangles for each cell, as vertex numbers. They wind clockwise where columns run rightward and rows upward.
     */
    public int[] triangles() {
        int[] corners = new int[(width - 1) * (height - 1) * 6];
        int filled = 0;
        for (int row = 0; row + 1 < height; row++) {
            for (int column = 0; column + 1 < width; column++) {
                int low = row * width + column;
                int high = low + width;
                // The diagonal shows in a warped cell. Quake III draws tall grids turned on their side.
                int[] cell = height > width
                        ? new int[] {low, high, high + 1, low, high + 1, low + 1}
                        : new int[] {low, high, low + 1, low + 1, high, high + 1};
                System.arraycopy(cell, 0, corners, filled, cell.length);
                filled += cell.length;
            }
        }
        return corners;
    }
}
