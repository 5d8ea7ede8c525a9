package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.light.Lixels;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.Cells;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Grid;
import org.quadkit.viewer.internal.kernel.Linear;
import org.quadkit.viewer.internal.kernel.Wall;
import org.quadkit.viewer.internal.raster.RunSink;

/**
 * The short way for the commonest polygon: opaque, one magnified texture times a lightmap, and nothing else. One kernel
 * takes a run straight to places, and one loop takes those to indices. One to a thread.
 */
final class WallPainter implements RunSink {
    /** What a program needs for the short way. */
    record Plan(QuadPaint paint, boolean tinted, ColorMaps maps, Effects effects) {}

    private static final int MOST_LIXELS = 1 << (Integer.SIZE - Cells.LIGHT_BITS);

    private final Workbench bench;
    private final Wall wall = new Wall();
    private final double[] atOrigin = new double[Wall.VALUES];
    private final double[] perColumn = new double[Wall.VALUES];
    private final double[] perRow = new double[Wall.VALUES];

    /** Pairs of a run's place in the frame and its length. */
    private final int[] runs = new int[2 * Fragments.CAPACITY];

    private int runEnd;
    private int count;
    private byte[] texels = {};
    private @Nullable Lixels lixels;
    private @Nullable Plan plan;

    WallPainter(Workbench bench) {
        this.bench = bench;
    }

    /** Takes up the bench's polygon, unless it needs the long way in this band. */
    boolean begin(Plan newPlan) {
        byte[] subcolors = newPlan.paint.locate(bench, this, newPlan.effects);
        if (subcolors == null) {
            return false;
        }
        Lixels light = bench.light().locate(bench, Lixels.Kind.INDEXED);
        texels = subcolors;
        lixels = light;
        plan = newPlan;
        wall.lixels = bench.light().grid(light);
        project(Wall.W, 1, 0, 0);
        project(Wall.U, bench.first.origin, bench.first.perP, bench.first.perQ);
        project(Wall.V, bench.second.origin, bench.second.perP, bench.second.perQ);
        return light.light().length <= MOST_LIXELS;
    }

    void takeTexels(Grid grid, Linear s, Linear t) {
        wall.texels = grid;
        project(Wall.S, s.origin, s.perP, s.perQ);
        project(Wall.T, t.origin, t.perP, t.perQ);
    }

    @Override
    public void add(int y, int from, int to) {
        for (int x = from; x < to; ) {
            int length = Math.min(to - x, Fragments.CAPACITY - count);
            for (int value = 0; value < Wall.VALUES; value++) {
                wall.start[value] = (float) (atOrigin[value] + perRow[value] * y + perColumn[value] * x);
            }
            bench.kernels.wallRun(wall, x, y, length, bench.places, bench.lixelPlaces, count);
            runs[runEnd++] = y * bench.target.width() + x;
            runs[runEnd++] = length;
            count += length;
            x += length;
            if (count == Fragments.CAPACITY) {
                finish();
            }
        }
    }

    void finish() {
        Plan chosen = requireNonNull(plan);
        Lixels light = requireNonNull(lixels);
        if (chosen.tinted) {
            Lookups.tintedWall(count, texels, bench.places, light, bench.lixelPlaces, chosen.maps, bench.indices);
        } else {
            Lookups.wall(
                    count, texels, bench.places, light.light(), bench.lixelPlaces, chosen.maps.shade(), bench.indices);
        }
        byte[] frame = bench.target.indices();
        for (int run = 0, at = 0; run < runEnd; at += runs[run + 1], run += 2) {
            System.arraycopy(bench.indices, at, frame, runs[run], runs[run + 1]);
        }
        runEnd = 0;
        count = 0;
    }

    private void project(int value, double origin, double perP, double perQ) {
        ScreenPolygon polygon = bench.polygon();
        atOrigin[value] = origin * polygon.wAtOrigin + perP * polygon.pAtOrigin + perQ * polygon.qAtOrigin;
        perColumn[value] = origin * polygon.wPerX + perP * polygon.pPerX + perQ * polygon.qPerX;
        perRow[value] = origin * polygon.wPerY + perP * polygon.pPerY + perQ * polygon.qPerY;
        wall.perColumn[value] = (float) perColumn[value];
    }
}
