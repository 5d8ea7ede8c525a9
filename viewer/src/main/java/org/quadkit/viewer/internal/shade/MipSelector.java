package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.TexelDerivatives;

/**
 * Measures how much of a texture a polygon's pixels cover in a band, and so chooses their mip levels. Where they cover
 * a long strip, anisotropic filtering takes a finer level and several taps along it.
 */
final class MipSelector {
    /** How much longer than wide a strip one tap may stand for. */
    private static final float STRIP_PER_TAP = 2;

    private static final int MAX_TAPS = 4;

    private final ShadeContext bench;
    private final TexelDerivatives footprint = new TexelDerivatives();
    private final int[] found = new int[Fragments.LENGTH];
    private boolean fullSize;
    private int taps;
    private boolean longerDown;

    /** How many of a pixel's texels along its longer side count as one. */
    private float strip;

    MipSelector(ShadeContext bench) {
        this.bench = bench;
    }

    /** Whether every pixel surely takes one tap at level 0, as most do on a large screen. */
    boolean isFullSize() {
        return fullSize;
    }

    int[] levels() {
        return fullSize ? TableLookups.ZEROS : found;
    }

    int taps() {
        return taps;
    }

    /** Whether the taps lie one above another on the screen, and not side by side. */
    boolean isLongerDown() {
        return longerDown;
    }

    float shareAcross() {
        return longerDown ? 1 : 1 / strip;
    }

    float shareDown() {
        return longerDown ? 1 / strip : 1;
    }

    void useFullSize() {
        fullSize = true;
        taps = 1;
    }

    /** With taps enough, the level is that of the strip's width, so a change in their number shows no step. */
    void survey(Interpolant s, Interpolant t, MipLayout layout, boolean anisotropic) {
        if (layout.levels() == 1) {
            useFullSize();
            return;
        }
        ScreenPolygon polygon = bench.polygon();
        int top = Math.max(polygon.top, bench.bandTop);
        int bottom = Math.min(polygon.bottom, bench.bandTop + Projection.BAND_ROWS);
        double farthest = larger(
                polygon.farthestW,
                polygon.wAtOrigin
                        + polygon.wPerX * (polygon.wPerX < 0 ? polygon.right : polygon.left)
                        + polygon.wPerY * (polygon.wPerY < 0 ? bottom : top));
        double texel = (farthest * farthest) * (farthest * farthest);
        // Times w squared, a step along a row is the same all along it, and likewise down a column.
        double across = larger(squaredStep(s, t, layout, true, top), squaredStep(s, t, layout, true, bottom));
        double down =
                larger(squaredStep(s, t, layout, false, polygon.left), squaredStep(s, t, layout, false, polygon.right));
        longerDown = down > across;
        double length = longerDown ? down : across;
        double width = longerDown ? across : down;
        taps = 1;
        strip = anisotropic ? STRIP_PER_TAP : 1;
        fullSize = width <= texel && length <= strip * strip * texel;
        while (anisotropic && taps < MAX_TAPS && length > strip * strip * larger(width, texel)) {
            taps *= 2;
            strip *= 2;
        }
    }

    /** Call after the survey, unless that found the full size. */
    void findLevels(Interpolant s, Interpolant t, MipLayout layout, boolean dithers) {
        ScreenPolygon polygon = bench.polygon();
        Interpolant across = footprint.s;
        Interpolant down = footprint.t;
        across.span(0, s.perP * layout.width(), s.perQ * layout.width());
        down.span(0, t.perP * layout.height(), t.perQ * layout.height());
        footprint.sPerX = (float) (across.perP * polygon.pPerX + across.perQ * polygon.qPerX) * shareAcross();
        footprint.sPerY = (float) (across.perP * polygon.pPerY + across.perQ * polygon.qPerY) * shareDown();
        footprint.tPerX = (float) (down.perP * polygon.pPerX + down.perQ * polygon.qPerX) * shareAcross();
        footprint.tPerY = (float) (down.perP * polygon.pPerY + down.perQ * polygon.qPerY) * shareDown();
        footprint.wPerX = (float) polygon.wPerX * shareAcross();
        footprint.wPerY = (float) polygon.wPerY * shareDown();
        footprint.levels.set(layout, dithers);
        bench.kernels.levels(bench.pixels, footprint, found);
    }

    private double squaredStep(Interpolant s, Interpolant t, MipLayout layout, boolean across, int line) {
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
}
