package org.quadkit.viewer.internal.shade;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.DitherMatrix;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;
import org.quadkit.viewer.internal.raster.RunSink;

/**
 * A fast path for the commonest polygon: opaque, one texture times a lightmap, and perhaps global fog. Its kernels go
 * straight from runs to offsets, with no fragments between. One per thread.
 */
abstract class SpanPainter implements RunSink {
    /** What a program needs for a fast path. */
    interface Plan {
        /** Sets up the context's polygon, and returns who is to paint it; null if it needs the general path in this band. */
        @Nullable
        SpanPainter begin(ShadeContext context);
    }

    private static final int MAX_LIXELS = 1 << (Integer.SIZE - DitherMatrix.LIGHT_BITS);

    final ShadeContext context;
    final LightmappedSpan span = new LightmappedSpan();
    final int[] offsets = new int[LightmappedSpan.LIXELS + Fragments.LENGTH];

    private final double[] atOrigin = new double[LightmappedSpan.VALUES];
    private final double[] perColumn = new double[LightmappedSpan.VALUES];
    private final double[] perRow = new double[LightmappedSpan.VALUES];
    private boolean magnified;
    private int count;

    SpanPainter(ShadeContext context) {
        this.context = context;
    }

    /** Paints the {@code count} pixels of the span's runs. */
    abstract void paint(int count);

    @Override
    public final void add(int y, int from, int to) {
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

    final void finish() {
        if (count > 0) {
            paint(count);
            span.runEnd = 0;
            count = 0;
        }
    }

    /** Takes the coordinates that the context's addresser has just measured. */
    final void bindTexture(MipLayout layout, boolean trilinear) {
        TexelAddresser addresser = context.addresser;
        span.texture = layout;
        setGradients(LightmappedSpan.W, 1, 0, 0);
        setGradients(LightmappedSpan.S, addresser.s, 16.0 * layout.width(), 0);
        setGradients(LightmappedSpan.T, addresser.t, 16.0 * layout.height(), 0);
        magnified = addresser.mipSelector.isBaseLevel();
        if (!magnified) {
            span.levels.set(layout, trilinear);
            setDerivatives(LightmappedSpan.S, LightmappedSpan.DS_DX, LightmappedSpan.DS_DY, addresser.mipSelector);
            setDerivatives(LightmappedSpan.T, LightmappedSpan.DT_DX, LightmappedSpan.DT_DY, addresser.mipSelector);
        }
    }

    /** Null if there are too many to address. */
    final @Nullable Lixels bindLight(Lixels.Kind kind) {
        Lixels light = context.light().locate(context, kind);
        span.lixelWidth = light.width();
        span.lixelHeight = light.height();
        setGradients(LightmappedSpan.U, context.first, 1, LightmappedSpan.DITHER_BIAS);
        setGradients(LightmappedSpan.V, context.second, 1, LightmappedSpan.DITHER_BIAS);
        return light.width() * light.height() <= MAX_LIXELS ? light : null;
    }

    /** Fills {@code offsets} for texels and lixels, as seen from a fraction of a pixel to the right and down. */
    final void findOffsets(double right, double down) {
        startSpan(0, magnified ? LightmappedSpan.V + 1 : LightmappedSpan.VALUES, right, down);
        if (magnified) {
            context.kernels.lightmappedMagnified(span, offsets);
        } else {
            context.kernels.lightmappedMipmapped(span, offsets);
        }
    }

    /** Gives the span the values from {@code first} up to {@code end}. */
    final void startSpan(int first, int end, double right, double down) {
        double y = span.runs[0] + down;
        double x = span.runs[1] + right;
        for (int value = first; value < end; value++) {
            span.start[value] = (float) (atOrigin[value] + perRow[value] * y + perColumn[value] * x);
            span.perColumn[value] = (float) perColumn[value];
            span.perRow[value] = (float) perRow[value];
        }
    }

    final void setGradients(int value, double origin, double perP, double perQ) {
        ScreenPolygon polygon = context.polygon();
        atOrigin[value] = origin * polygon.wAtOrigin + perP * polygon.pAtOrigin + perQ * polygon.qAtOrigin;
        perColumn[value] = origin * polygon.wPerX + perP * polygon.pPerX + perQ * polygon.qPerX;
        perRow[value] = origin * polygon.wPerY + perP * polygon.pPerY + perQ * polygon.qPerY;
    }

    private void setGradients(int value, Interpolant from, double scale, float bias) {
        setGradients(value, (from.origin + bias) * scale, from.perP * scale, from.perQ * scale);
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
