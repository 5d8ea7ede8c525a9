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
 * The fast path for the commonest polygon: opaque, one texture times a lightmap, and perhaps global fog. One kernel
 * computes a run's texel and lixel offsets, and one loop looks up the palette indices. One per thread.
 */
final class LightmappedSpanPainter implements RunSink {
    /** What a program needs for the fast path. */
    record Plan(
            QuadPaint paint,
            boolean tinted,
            ColorMaps maps,
            Effects effects,
            @Nullable FogFunction globalFog,
            byte[] fogMap) {}

    private static final int MAX_LIXELS = 1 << (Integer.SIZE - DitherMatrix.LIGHT_BITS);

    private final ShadeContext context;
    private final LightmappedSpan span = new LightmappedSpan();
    private final double[] atOrigin = new double[LightmappedSpan.VALUES];
    private final double[] perColumn = new double[LightmappedSpan.VALUES];
    private final double[] perRow = new double[LightmappedSpan.VALUES];

    private final int[] offsets = new int[LightmappedSpan.LIXELS + Fragments.LENGTH];
    private boolean magnified;

    private int count;
    private byte[] texels = {};
    private @Nullable Lixels lixels;
    private @Nullable Plan plan;

    LightmappedSpanPainter(ShadeContext context) {
        this.context = context;
    }

    /** Sets up the context's polygon, or returns false if it needs the general path in this band. */
    boolean begin(Plan newPlan) {
        byte[] subcolors = newPlan.paint.locate(context, this, newPlan.effects);
        if (subcolors == null) {
            return false;
        }
        Lixels light = context.light().locate(context, Lixels.Kind.INDEXED);
        texels = subcolors;
        lixels = light;
        plan = newPlan;
        span.lixelWidth = light.width();
        span.lixelHeight = light.height();
        setGradients(LightmappedSpan.W, 1, 0, 0);
        setGradients(
                LightmappedSpan.U,
                context.first.origin + LightmappedSpan.DITHER_BIAS,
                context.first.perP,
                context.first.perQ);
        setGradients(
                LightmappedSpan.V,
                context.second.origin + LightmappedSpan.DITHER_BIAS,
                context.second.perP,
                context.second.perQ);
        return light.width() * light.height() <= MAX_LIXELS;
    }

    void bindTexture(MipLayout layout, Interpolant s, Interpolant t, MipSelector mipSelector, boolean trilinear) {
        span.texture = layout;
        double width = 16.0 * layout.width();
        double height = 16.0 * layout.height();
        setGradients(LightmappedSpan.S, s.origin * width, s.perP * width, s.perQ * width);
        setGradients(LightmappedSpan.T, t.origin * height, t.perP * height, t.perQ * height);
        magnified = mipSelector.isBaseLevel();
        if (!magnified) {
            span.levels.set(layout, trilinear);
            setDerivatives(LightmappedSpan.S, LightmappedSpan.DS_DX, LightmappedSpan.DS_DY, mipSelector);
            setDerivatives(LightmappedSpan.T, LightmappedSpan.DT_DX, LightmappedSpan.DT_DY, mipSelector);
        }
    }

    @Override
    public void add(int y, int from, int to) {
        for (int x = from; x < to; ) {
            int length = Math.min(to - x, Fragments.CAPACITY - count);
            span.runs[span.runEnd++] = y;
            span.runs[span.runEnd++] = x;
            span.runs[span.runEnd++] = length;
            count += length;
            x += length;
            if (count == Fragments.CAPACITY) {
                finish();
            }
        }
    }

    void finish() {
        int[] runs = span.runs;
        for (int value = 0; value < LightmappedSpan.VALUES; value++) {
            span.start[value] = (float) (atOrigin[value] + perRow[value] * runs[0] + perColumn[value] * runs[1]);
            span.perColumn[value] = (float) perColumn[value];
            span.perRow[value] = (float) perRow[value];
        }
        if (magnified) {
            context.kernels.lightmappedMagnified(span, offsets);
        } else {
            context.kernels.lightmappedMipmapped(span, offsets);
        }

        Plan chosen = requireNonNull(plan);
        Lixels light = requireNonNull(lixels);
        if (chosen.tinted) {
            TableLookups.tintAndShadeLightmapped(count, texels, offsets, light.tinted(), chosen.maps, context.indices);
        } else {
            TableLookups.shadeLightmapped(count, texels, offsets, light.light(), chosen.maps.shade(), context.indices);
        }
        if (chosen.globalFog != null) {
            chosen.globalFog.findSteps(context.kernels, span, context.offsets);
            TableLookups.fogLightmapped(
                    count, offsets, chosen.globalFog.levels, context.offsets, chosen.fogMap, context.indices);
        }
        byte[] frame = context.target.indices();
        int width = context.target.width();
        for (int run = 0, at = 0; run < span.runEnd; at += runs[run + 2], run += LightmappedSpan.RUN) {
            System.arraycopy(context.indices, at, frame, runs[run] * width + runs[run + 1], runs[run + 2]);
        }
        span.runEnd = 0;
        count = 0;
    }

    private void setGradients(int value, double origin, double perP, double perQ) {
        ScreenPolygon polygon = context.polygon();
        atOrigin[value] = origin * polygon.wAtOrigin + perP * polygon.pAtOrigin + perQ * polygon.qAtOrigin;
        perColumn[value] = origin * polygon.wPerX + perP * polygon.pPerX + perQ * polygon.qPerX;
        perRow[value] = origin * polygon.wPerY + perP * polygon.pPerY + perQ * polygon.qPerY;
    }

    /** The screen-space derivatives of {@code value / w} by the quotient rule, without the denominator (w squared). */
    private void setDerivatives(int value, int across, int down, MipSelector mipSelector) {
        ScreenPolygon polygon = context.polygon();
        double footprintScaleX = mipSelector.footprintScaleX() / 16.0;
        double footprintScaleY = mipSelector.footprintScaleY() / 16.0;
        double cross = perColumn[value] * polygon.wPerY - perRow[value] * polygon.wPerX;
        atOrigin[across] = footprintScaleX * (perColumn[value] * polygon.wAtOrigin - atOrigin[value] * polygon.wPerX);
        perRow[across] = footprintScaleX * cross;
        atOrigin[down] = footprintScaleY * (perRow[value] * polygon.wAtOrigin - atOrigin[value] * polygon.wPerY);
        perColumn[down] = -footprintScaleY * cross;
    }
}
