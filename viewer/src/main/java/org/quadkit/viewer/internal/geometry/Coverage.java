package org.quadkit.viewer.internal.geometry;

import java.util.Arrays;
import org.quadkit.converters.internal.scene.Material;

/**
 * A coverage buffer (c-buffer): a bit for each pixel of a view's rows that a polygon has taken, as they come in exact
 * order from the front. It finds their visible spans, and culls by occlusion. Its tests are conservative, so no picture
 * depends on them. One to a thread.
 */
final class Coverage {
    /** What it takes to hide a box whose pixels are all taken. */
    enum Occlusion {
        /** Nothing more: it comes later in the exact order. */
        BY_ORDER,
        /** It must be farther than what took them. */
        BY_DEPTH,
        /** A decal's depth bias has no bound. */
        NEVER;

        static Occlusion of(boolean opaque, Material material, boolean inExactOrder) {
            if (opaque) {
                return inExactOrder ? BY_ORDER : BY_DEPTH;
            }
            return material.decal() ? NEVER : BY_DEPTH;
        }

        Occlusion stricter(Occlusion other) {
            return compareTo(other) >= 0 ? this : other;
        }
    }

    private static final int ROWS = Projection.BAND_ROWS;
    private static final int TILE_COLUMNS = 32;
    private static final int NONE = -1;
    /** In map units: more than rounding moves a vertex. */
    private static final double BOX_MARGIN = 1.0 / 16;
    /** More than any depth bias but a decal's. */
    private static final double DEPTH_MARGIN = 1.001;

    private final PolygonSpans polygonSpans = new PolygonSpans();

    /** A set bit is a pixel that is still free. The 32 rows of a band lie together for each word of 64 columns. */
    private long[] free = {};

    /** A coarse z-buffer: for each tile of a band, a lower bound on the 1/z of its taken pixels. */
    private double[] farthest = {};

    /**
     * For each tile a linked list of the polygons that took pixels in it: the heads, then where each one's spans begin
     * and end, the first and end column of those in the halves of a value, and the next.
     */
    private int[] firstTakers = {};

    private final IntList takers = new IntList();
    private ScreenPolygons batch = new ScreenPolygons();

    private int width;
    private int words;
    private int tiles;
    private int top;
    private int bottom;
    private boolean isBlank = true;

    /** Starts a view whose polygons go to {@code newBatch}. */
    void reset(View view, ScreenPolygons newBatch) {
        batch = newBatch;
        width = view.projection().width();
        top = view.top;
        bottom = view.bottom;
        words = (width + Long.SIZE - 1) / Long.SIZE;
        tiles = (width + TILE_COLUMNS - 1) / TILE_COLUMNS;
        int bands = view.projection().bands();
        if (free.length != words * bands * ROWS || farthest.length != tiles * bands) {
            free = new long[words * bands * ROWS];
            farthest = new double[tiles * bands];
            firstTakers = new int[farthest.length];
        }
        isBlank = true;
    }

    /** Whether nothing in the box can show, in the view that this was reset for. */
    boolean hides(View view, CullBox box) {
        if (isBlank || box.occlusion == Occlusion.NEVER) {
            return false;
        }
        double[] rows = view.rows;
        double dx = ((double) box.minX + box.maxX) / 2 - view.eye().x();
        double dy = ((double) box.minY + box.maxY) / 2 - view.eye().y();
        double dz = ((double) box.minZ + box.maxZ) / 2 - view.eye().z();
        double halfX = ((double) box.maxX - box.minX) / 2 + BOX_MARGIN;
        double halfY = ((double) box.maxY - box.minY) / 2 + BOX_MARGIN;
        double halfZ = ((double) box.maxZ - box.minZ) / 2 + BOX_MARGIN;
        double depth = rows[6] * dx + rows[7] * dy + rows[8] * dz;
        double nearest = depth - Math.abs(rows[6]) * halfX - Math.abs(rows[7]) * halfY - Math.abs(rows[8]) * halfZ;
        if (!(nearest > 1)) {
            return false;
        }
        double w = 1 / depth;
        double nearestW = 1 / nearest;
        double x = (rows[0] * dx + rows[1] * dy + rows[2] * dz) * w;
        double y = (rows[3] * dx + rows[4] * dy + rows[5] * dz) * w;
        // A point lies (X - x * Z) / Z columns from the centre, and that numerator is linear over the box.
        double columns = nearestW
                * (Math.abs(rows[0] - x * rows[6]) * halfX
                        + Math.abs(rows[1] - x * rows[7]) * halfY
                        + Math.abs(rows[2] - x * rows[8]) * halfZ);
        double lines = nearestW
                * (Math.abs(rows[3] - y * rows[6]) * halfX
                        + Math.abs(rows[4] - y * rows[7]) * halfY
                        + Math.abs(rows[5] - y * rows[8]) * halfZ);
        int left = Math.max(0, (int) (x - columns + 0.5));
        int right = Math.min(width, (int) (x + columns + 0.5));
        int firstRow = Math.max(top, (int) (y - lines + 0.5));
        int endRow = Math.min(bottom, (int) (y + lines + 0.5));
        if (left >= right || firstRow >= endRow) {
            return true;
        }
        return isTaken(left, right, firstRow, endRow)
                && (box.occlusion == Occlusion.BY_ORDER
                        || isNearerThan(nearestW * DEPTH_MARGIN, left, right, firstRow, endRow));
    }

    /** Gives the polygon the pixels of it that are free, as resolved spans of the batch. Returns whether any were. */
    boolean take(ScreenPolygon polygon) {
        if (isBlank) {
            clear();
        }
        boolean any = false;
        int end = Math.min(bottom, polygon.bottom);
        for (int band = Math.max(top, polygon.top) / ROWS; band * ROWS < end; band++) {
            any |= takeInBand(polygon, band);
        }
        return any;
    }

    /** A map that has no exact order never pays for this. */
    private void clear() {
        Arrays.fill(free, top / ROWS * ROWS * words, (bottom + ROWS - 1) / ROWS * ROWS * words, -1);
        Arrays.fill(farthest, Double.MAX_VALUE);
        Arrays.fill(firstTakers, NONE);
        takers.clear();
        isBlank = false;
    }

    private boolean takeInBand(ScreenPolygon polygon, int band) {
        int bandTop = band * ROWS;
        int firstRow = Math.max(bandTop, polygon.top);
        int endRow = Math.min(bandTop + ROWS, polygon.bottom);
        if (isTakenInBand(bandTop, polygon.left, polygon.right, firstRow, endRow)) {
            return false;
        }
        polygonSpans.scanConvert(polygon, batch.edges(), bandTop);
        IntList spans = batch.resolvedSpans(band);
        int left = width;
        int right = 0;
        int firstSpan = spans.size();
        for (int y = firstRow; y < endRow; y++) {
            int row = bandTop * words + y - bandTop;
            int limit = polygonSpans.right(y - bandTop);
            for (int x = polygonSpans.left(y - bandTop); x < limit; ) {
                int from = firstFree(row, x, limit);
                if (from >= limit) {
                    break;
                }
                x = takeRun(row, from, limit);
                spans.add(polygon.number, y, from, x);
                left = Math.min(left, from);
                right = Math.max(right, x);
            }
        }
        if (left >= right) {
            return false;
        }
        noteTaker(polygon, band, left, right, firstSpan);
        return true;
    }

    /** At least {@code limit} if there is none before that. {@code row} is the offset of the row's first word. */
    private int firstFree(int row, int from, int limit) {
        int word = from >> 6;
        long bits = free[row + word * ROWS] & (-1L << from);
        while (bits == 0) {
            if (++word << 6 >= limit) {
                return limit;
            }
            bits = free[row + word * ROWS];
        }
        return (word << 6) + Long.numberOfTrailingZeros(bits);
    }

    /** Takes pixels from a free one up to the next that is taken, or to {@code limit}, and returns where that is. */
    private int takeRun(int row, int from, int limit) {
        int last = (limit - 1) >> 6;
        long mask = -1L << from;
        for (int word = from >> 6; ; word++) {
            long bits = free[row + word * ROWS];
            long stops = mask & ~(word == last ? bits & (-1L >>> -limit) : bits);
            if (stops != 0 || word == last) {
                free[row + word * ROWS] = bits & ~(mask & (Long.lowestOneBit(stops) - 1));
                return (word << 6) + Long.numberOfTrailingZeros(stops);
            }
            free[row + word * ROWS] = bits & ~mask;
            mask = -1;
        }
    }

    private void noteTaker(ScreenPolygon polygon, int band, int left, int right, int firstSpan) {
        IntList spans = batch.resolvedSpans(band);
        int firstRow = spans.get(firstSpan + 1);
        int endRow = spans.get(spans.size() - 3) + 1;
        for (int x = left & -TILE_COLUMNS; x < right; x += TILE_COLUMNS) {
            int tile = band * tiles + x / TILE_COLUMNS;
            double w = farthestIn(polygon, x, x + TILE_COLUMNS, firstRow, endRow);
            if (w < farthest[tile]) {
                farthest[tile] = w;
            }
            takers.add(firstSpan, spans.size(), (right << 16) | left, firstTakers[tile]);
            firstTakers[tile] = takers.size() - 4;
        }
    }

    /** A lower bound on a polygon's 1/z within a rectangle. */
    private static double farthestIn(ScreenPolygon polygon, int left, int right, int firstRow, int endRow) {
        double least = polygon.wAtOrigin
                + polygon.wPerX * (polygon.wPerX > 0 ? left : right - 1)
                + polygon.wPerY * (polygon.wPerY > 0 ? firstRow : endRow - 1);
        return (least > polygon.farthestW ? least : polygon.farthestW) * polygon.depthScale;
    }

    private boolean isNearerThan(double w, int left, int right, int firstRow, int endRow) {
        for (int band = firstRow / ROWS; band * ROWS < endRow; band++) {
            for (int x = left & -TILE_COLUMNS; x < right; x += TILE_COLUMNS) {
                int tile = band * tiles + x / TILE_COLUMNS;
                if (farthest[tile] <= w && !areTakersNearerThan(w, tile, left, right, firstRow, endRow)) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean areTakersNearerThan(double w, int tile, int left, int right, int firstRow, int endRow) {
        IntList spans = batch.resolvedSpans(tile / tiles);
        for (int at = firstTakers[tile]; at != NONE; at = takers.get(at + 3)) {
            if ((takers.get(at + 2) & 0xffff) >= right || takers.get(at + 2) >> 16 <= left) {
                continue;
            }
            ScreenPolygon polygon = batch.polygon(spans.get(takers.get(at)));
            if (farthestIn(polygon, left, right, firstRow, endRow) > w) {
                continue;
            }
            for (int span = takers.get(at); span < takers.get(at + 1) && spans.get(span + 1) < endRow; span += 4) {
                int y = spans.get(span + 1);
                int from = Math.max(left, spans.get(span + 2));
                int to = Math.min(right, spans.get(span + 3));
                if (y >= firstRow && from < to && farthestIn(polygon, from, to, y, y + 1) <= w) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean isTaken(int left, int right, int firstRow, int endRow) {
        for (int bandTop = firstRow & -ROWS; bandTop < endRow; bandTop += ROWS) {
            if (!isTakenInBand(bandTop, left, right, Math.max(bandTop, firstRow), Math.min(bandTop + ROWS, endRow))) {
                return false;
            }
        }
        return true;
    }

    private boolean isTakenInBand(int bandTop, int left, int right, int firstRow, int endRow) {
        int last = (right - 1) >> 6;
        long mask = -1L << left;
        for (int word = left >> 6; word <= last; word++) {
            mask &= word == last ? -1L >>> -right : -1;
            int atRowZero = bandTop * words + word * ROWS - bandTop;
            for (int y = firstRow; y < endRow; y++) {
                if ((free[atRowZero + y] & mask) != 0) {
                    return false;
                }
            }
            mask = -1;
        }
        return true;
    }
}
