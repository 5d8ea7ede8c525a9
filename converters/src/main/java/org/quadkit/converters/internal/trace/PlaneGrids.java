package org.quadkit.converters.internal.trace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.geometry.bvh.Boxes;
import org.quadkit.converters.internal.scene.Plane;

/** For each node of a BSP tree, a grid over its plane that lists the triangles in each cell. */
final class PlaneGrids {
    static final int NONE = -1;

    private static final float MARGIN = 0.1f;
    private static final int CELLS_PER_TRIANGLE = 6;
    private static final int MAX_CELLS_A_SIDE = 128;

    /** On average. Triangles that are piled up, or long and slanted, would each be listed in most cells. */
    private static final int MAX_LISTINGS = 128;

    /** One node's grid, along the two axes that its plane is least slanted to. */
    private record Grid(
            int dropped, float left, float top, float perAcross, float perDown, int columns, int rows, int[] cells) {}

    private final TriangleSoup triangles;
    private final float[] boxes;
    private final List<Grid> grids = new ArrayList<>();

    PlaneGrids(TriangleSoup triangles) {
        this.triangles = triangles;
        boxes = triangles.boxes();
    }

    /** Makes a grid of a run of triangles, and returns its number or {@link #NONE}. */
    int add(Plane plane, int first, int end) {
        if (first == end) {
            return NONE;
        }
        int dropped = new Vector3f(plane.x(), plane.y(), plane.z()).absolute().maxComponent();
        int across = dropped == 0 ? 1 : 0;
        int down = dropped == 2 ? 1 : 2;
        float[] all = Boxes.around(Arrays.copyOfRange(boxes, 6 * first, 6 * end));
        float width = all[3 + across] - all[across] + 4 * MARGIN;
        float height = all[3 + down] - all[down] + 4 * MARGIN;
        double side = Math.sqrt((double) width * height / (CELLS_PER_TRIANGLE * (end - first)));
        int columns = Math.max(1, Math.min(MAX_CELLS_A_SIDE, (int) (width / side)));
        int rows = Math.max(1, Math.min(MAX_CELLS_A_SIDE, (int) (height / side)));
        double cover = 0;
        for (int at = 6 * first; at < 6 * end; at += 6) {
            cover += (boxes[at + 3 + across] - boxes[at + across] + 2 * MARGIN)
                    / width
                    * (boxes[at + 3 + down] - boxes[at + down] + 2 * MARGIN)
                    / height;
        }
        while (cover * columns * rows > MAX_LISTINGS * (double) (end - first)) {
            columns = (columns + 1) / 2;
            rows = (rows + 1) / 2;
        }
        float left = all[across] - 2 * MARGIN;
        float top = all[down] - 2 * MARGIN;
        List<List<Integer>> lists = Stream.<List<Integer>>generate(ArrayList::new)
                .limit((long) columns * rows)
                .toList();
        for (int triangle = first; triangle < end; triangle++) {
            int at = 6 * triangle;
            int lastRow = cell(boxes[at + 3 + down] + MARGIN - top, height, rows);
            int lastColumn = cell(boxes[at + 3 + across] + MARGIN - left, width, columns);
            for (int row = cell(boxes[at + down] - MARGIN - top, height, rows); row <= lastRow; row++) {
                for (int column = cell(boxes[at + across] - MARGIN - left, width, columns);
                        column <= lastColumn;
                        column++) {
                    lists.get(row * columns + column).add(triangle);
                }
            }
        }
        grids.add(new Grid(dropped, left, top, columns / width, rows / height, columns, rows, flattened(lists)));
        return grids.size() - 1;
    }

    /** Tests the triangles of a grid where the ray crosses its plane. */
    void intersect(int number, float distance, Ray ray) {
        Grid grid = grids.get(number);
        float y = ray.y + distance * ray.dy;
        float column = ((grid.dropped == 0 ? y : ray.x + distance * ray.dx) - grid.left) * grid.perAcross;
        float row = ((grid.dropped == 2 ? y : ray.z + distance * ray.dz) - grid.top) * grid.perDown;
        if (column >= 0 && column < grid.columns && row >= 0 && row < grid.rows) {
            int cell = ((int) row) * grid.columns + ((int) column);
            for (int at = grid.cells[cell]; at < grid.cells[cell + 1] && ray.hitSet == null; at++) {
                triangles.intersect(grid.cells[at], ray);
            }
        }
    }

    private static int cell(float offset, float size, int count) {
        return Math.max(0, Math.min(count - 1, (int) (offset / size * count)));
    }

    /** Where each list starts and the last one ends, and then the lists. */
    private static int[] flattened(List<List<Integer>> lists) {
        int[] cells =
                new int[lists.size() + 1 + lists.stream().mapToInt(List::size).sum()];
        int end = lists.size() + 1;
        for (int cell = 0; cell < lists.size(); cell++) {
            cells[cell] = end;
            for (int triangle : lists.get(cell)) {
                cells[end++] = triangle;
            }
        }
        cells[lists.size()] = end;
        return cells;
    }
}
