package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.viewer.internal.geometry.Lens;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.Footprint;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Linear;

/**
 * Measures how much of a texture the pixels on a workbench cover, and so chooses their mip levels. Where they cover a
 * long strip, anisotropic filtering takes a finer level and several taps along it.
 */
final class Footprints {
    /** How much longer than wide a strip one tap may stand for. */
    private static final float STRIP_PER_TAP = 1.5f;

    private static final int MOST_TAPS = 4;

    private final Workbench bench;
    private final Footprint footprint = new Footprint();
    private final int[] found = new int[Fragments.LENGTH];
    private boolean fullSize;
    private int taps;
    private boolean longerDown;

    Footprints(Workbench bench) {
        this.bench = bench;
    }

    int[] levels() {
        return fullSize ? Lookups.ZEROS : found;
    }

    boolean isFullSize() {
        return fullSize;
    }

    int taps() {
        return taps;
    }

    /** Whether the taps lie one above another on the screen, and not side by side. */
    boolean isLongerDown() {
        return longerDown;
    }

    void useFullSize() {
        fullSize = true;
        taps = 1;
    }

    /** Whether every pixel of the polygon in this band surely takes one tap at level 0, as most do on a large screen. */
    boolean isMagnified(Linear s, Linear t, MipLayout layout, boolean anisotropic) {
        if (layout.levels() == 1) {
            return true;
        }
        ScreenPolygon polygon = bench.polygon();
        int top = Math.max(polygon.top, bench.bandTop);
        int bottom = Math.min(polygon.bottom, bench.bandTop + Lens.BAND_ROWS);
        double w = polygon.wAtOrigin
                + polygon.wPerX * (polygon.wPerX < 0 ? polygon.right : polygon.left)
                + polygon.wPerY * (polygon.wPerY < 0 ? bottom : top);
        double farthest = w > polygon.farthestW ? w : polygon.farthestW;
        double texel = (farthest * farthest) * (farthest * farthest);
        // Times w squared, a step along a row is the same all along it, and likewise down a column.
        double across = larger(squaredStep(s, t, layout, true, top), squaredStep(s, t, layout, true, bottom));
        double down =
                larger(squaredStep(s, t, layout, false, polygon.left), squaredStep(s, t, layout, false, polygon.right));
        return larger(across, down) <= (anisotropic ? STRIP_PER_TAP * STRIP_PER_TAP : 1) * texel
                && (across <= texel || down <= texel);
    }

    private double squaredStep(Linear s, Linear t, MipLayout layout, boolean across, int line) {
        ScreenPolygon polygon = bench.polygon();
        double w = polygon.wAtOrigin + (across ? polygon.wPerY : polygon.wPerX) * line;
        double p = polygon.pAtOrigin + (across ? polygon.pPerY : polygon.pPerX) * line;
        double q = polygon.qAtOrigin + (across ? polygon.qPerY : polygon.qPerX) * line;
        double wStep = across ? polygon.wPerX : polygon.wPerY;
        double pStep = (across ? polygon.pPerX : polygon.pPerY) * w - p * wStep;
        double qStep = (across ? polygon.qPerX : polygon.qPerY) * w - q * wStep;
        double sStep = (s.perP * pStep + s.perQ * qStep) * layout.width();
        double tStep = (t.perP * pStep + t.perQ * qStep) * layout.height();
        return sStep * sStep + tStep * tStep;
    }

    /** Without the care for NaN that makes {@link Math#max} slow. */
    private static double larger(double first, double second) {
        return first > second ? first : second;
    }

    void measure(Linear s, Linear t, MipLayout layout, boolean dithers, boolean anisotropic) {
        ScreenPolygon polygon = bench.polygon();
        Linear across = footprint.s;
        Linear down = footprint.t;
        across.span(0, s.perP * layout.width(), s.perQ * layout.width());
        down.span(0, t.perP * layout.height(), t.perQ * layout.height());
        footprint.sPerX = (float) (across.perP * polygon.pPerX + across.perQ * polygon.qPerX);
        footprint.sPerY = (float) (across.perP * polygon.pPerY + across.perQ * polygon.qPerY);
        footprint.tPerX = (float) (down.perP * polygon.pPerX + down.perQ * polygon.qPerX);
        footprint.tPerY = (float) (down.perP * polygon.pPerY + down.perQ * polygon.qPerY);
        footprint.wPerX = (float) polygon.wPerX;
        footprint.wPerY = (float) polygon.wPerY;
        footprint.lastLevel = layout.levels() - 1;
        footprint.dither(dithers);
        taps = 1;
        if (anisotropic) {
            divideAmongTaps();
        }
        bench.kernels.levels(bench.pixels, footprint, found);
        fullSize = false;
    }

    /** With taps enough, the level is that of the strip's width, so a change in their number shows no step. */
    private void divideAmongTaps() {
        int last = bench.pixels.count - 1;
        float first = squaredStretch(0);
        float second = squaredStretch(last);
        float stretch = Math.abs(first) > Math.abs(second) ? first : second;
        longerDown = stretch > 0;
        float covered = STRIP_PER_TAP;
        while (taps < MOST_TAPS && covered * covered < Math.abs(stretch)) {
            taps *= 2;
            covered *= 2;
        }
        if (longerDown) {
            footprint.sPerY /= covered;
            footprint.tPerY /= covered;
            footprint.wPerY /= covered;
        } else {
            footprint.sPerX /= covered;
            footprint.tPerX /= covered;
            footprint.wPerX /= covered;
        }
    }

    /** The square of a strip's length over its width, which is a texel at least; negative if it runs across. */
    private float squaredStretch(int pixel) {
        Fragments pixels = bench.pixels;
        float across = footprint.squaredAcross(pixels, pixel);
        float down = footprint.squaredDown(pixels, pixel);
        return down > across ? down / Math.max(1, across) : -across / Math.max(1, down);
    }
}
