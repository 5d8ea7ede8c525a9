package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.viewer.internal.effect.Effects;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.DitherMatrix;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;
import org.quadkit.viewer.internal.raster.RunSink;

/**
 * The short way for the commonest polygon: opaque, one texture times a lightmap, and perhaps haze. One kernel
 * takes a run straight to places, and one loop takes those to indices. One to a thread.
 */
final class LightmappedSpanPainter implements RunSink {
    /** What a program needs for the short way. */
    record Plan(
            QuadPaint paint,
            boolean tinted,
            ColorMaps maps,
            Effects effects,
            @Nullable FogFunction haze,
            byte[] fogMap) {}

    private static final int MAX_LIXELS = 1 << (Integer.SIZE - DitherMatrix.LIGHT_BITS);

    private final ShadeContext bench;
    private final LightmappedSpan wall = new LightmappedSpan();
    private final double[] atOrigin = new double[LightmappedSpan.VALUES];
    private final double[] perColumn = new double[LightmappedSpan.VALUES];
    private final double[] perRow = new double[LightmappedSpan.VALUES];

    private final int[] places = new int[LightmappedSpan.LIXELS + Fragments.LENGTH];
    private boolean near;

    private int count;
    private byte[] texels = {};
    private @Nullable Lixels lixels;
    private @Nullable Plan plan;

    LightmappedSpanPainter(ShadeContext bench) {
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
        wall.lixelWidth = light.width();
        wall.lixelHeight = light.height();
        project(LightmappedSpan.W, 1, 0, 0);
        project(LightmappedSpan.U, bench.first.origin + LightmappedSpan.CENTRING, bench.first.perP, bench.first.perQ);
        project(
                LightmappedSpan.V,
                bench.second.origin + LightmappedSpan.CENTRING,
                bench.second.perP,
                bench.second.perQ);
        return light.width() * light.height() <= MAX_LIXELS;
    }

    void takeTexture(MipLayout layout, Interpolant s, Interpolant t, MipSelector footprints, boolean trilinear) {
        wall.texture = layout;
        double width = 16.0 * layout.width();
        double height = 16.0 * layout.height();
        project(LightmappedSpan.S, s.origin * width, s.perP * width, s.perQ * width);
        project(LightmappedSpan.T, t.origin * height, t.perP * height, t.perQ * height);
        near = footprints.isFullSize();
        if (!near) {
            wall.levels.set(layout, trilinear);
            findSteps(LightmappedSpan.S, LightmappedSpan.S_ACROSS, LightmappedSpan.S_DOWN, footprints);
            findSteps(LightmappedSpan.T, LightmappedSpan.T_ACROSS, LightmappedSpan.T_DOWN, footprints);
        }
    }

    @Override
    public void add(int y, int from, int to) {
        for (int x = from; x < to; ) {
            int length = Math.min(to - x, Fragments.CAPACITY - count);
            wall.runs[wall.runEnd++] = y;
            wall.runs[wall.runEnd++] = x;
            wall.runs[wall.runEnd++] = length;
            count += length;
            x += length;
            if (count == Fragments.CAPACITY) {
                finish();
            }
        }
    }

    void finish() {
        int[] runs = wall.runs;
        for (int value = 0; value < LightmappedSpan.VALUES; value++) {
            wall.start[value] = (float) (atOrigin[value] + perRow[value] * runs[0] + perColumn[value] * runs[1]);
            wall.perColumn[value] = (float) perColumn[value];
            wall.perRow[value] = (float) perRow[value];
        }
        if (near) {
            bench.kernels.nearWall(wall, places);
        } else {
            bench.kernels.farWall(wall, places);
        }

        Plan chosen = requireNonNull(plan);
        Lixels light = requireNonNull(lixels);
        if (chosen.tinted) {
            TableLookups.tintedWall(count, texels, places, light.tinted(), chosen.maps, bench.indices);
        } else {
            TableLookups.wall(count, texels, places, light.light(), chosen.maps.shade(), bench.indices);
        }
        if (chosen.haze != null) {
            chosen.haze.findSteps(bench.kernels, wall, bench.places);
            TableLookups.fogWall(count, places, chosen.haze.levels, bench.places, chosen.fogMap, bench.indices);
        }
        byte[] frame = bench.target.indices();
        int width = bench.target.width();
        for (int run = 0, at = 0; run < wall.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            System.arraycopy(bench.indices, at, frame, runs[run] * width + runs[run + 1], runs[run + 2]);
        }
        wall.runEnd = 0;
        count = 0;
    }

    private void project(int value, double origin, double perP, double perQ) {
        ScreenPolygon polygon = bench.polygon();
        atOrigin[value] = origin * polygon.wAtOrigin + perP * polygon.pAtOrigin + perQ * polygon.qAtOrigin;
        perColumn[value] = origin * polygon.wPerX + perP * polygon.pPerX + perQ * polygon.qPerX;
        perRow[value] = origin * polygon.wPerY + perP * polygon.pPerY + perQ * polygon.qPerY;
    }

    /** The derivatives of a quotient of two values that are linear on the screen, without their denominator. */
    private void findSteps(int value, int across, int down, MipSelector footprints) {
        ScreenPolygon polygon = bench.polygon();
        double shareAcross = footprints.shareAcross() / 16.0;
        double shareDown = footprints.shareDown() / 16.0;
        double twist = perColumn[value] * polygon.wPerY - perRow[value] * polygon.wPerX;
        atOrigin[across] = shareAcross * (perColumn[value] * polygon.wAtOrigin - atOrigin[value] * polygon.wPerX);
        perRow[across] = shareAcross * twist;
        atOrigin[down] = shareDown * (perRow[value] * polygon.wAtOrigin - atOrigin[value] * polygon.wPerY);
        perColumn[down] = -shareDown * twist;
    }
}
