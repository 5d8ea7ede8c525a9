package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.TexelDerivatives;

/**
 * Selects mip levels from the texture footprint of a polygon's pixels in a band. Where the footprint is elongated,
 * anisotropic filtering uses a finer level and several taps along its major axis.
 */
final class MipSelector {
    /** The ratio of footprint length to width that one tap may cover. */
    private static final float ANISOTROPY_PER_TAP = 2;

    private static final int MAX_TAPS = 4;

    private final ShadeContext context;
    private final TexelDerivatives derivatives = new TexelDerivatives();
    private final int[] found = new int[Fragments.LENGTH];
    private boolean baseLevel;
    private int taps;
    private boolean majorAxisY;

    /** The factor by which the footprint's major axis is shortened before the level is chosen. */
    private float anisotropy;

    MipSelector(ShadeContext context) {
        this.context = context;
    }

    /** Whether every pixel is known to need just one tap at level 0, as most do at high resolutions. */
    boolean isBaseLevel() {
        return baseLevel;
    }

    int[] levels() {
        return baseLevel ? TableLookups.ZEROS : found;
    }

    int taps() {
        return taps;
    }

    /** Whether the footprint's major axis, along which the taps lie, is the screen's y axis. */
    boolean isMajorAxisY() {
        return majorAxisY;
    }

    float footprintScaleX() {
        return majorAxisY ? 1 : 1 / anisotropy;
    }

    float footprintScaleY() {
        return majorAxisY ? 1 / anisotropy : 1;
    }

    void useBaseLevel() {
        baseLevel = true;
        taps = 1;
    }

    /**
     * Bounds the footprint and chooses the number of taps. With enough taps the level follows the minor axis, so a
     * change in their number leaves no visible seam.
     */
    void measureFootprint(Interpolant s, Interpolant t, MipLayout layout, boolean anisotropic) {
        if (layout.levels() == 1) {
            useBaseLevel();
            return;
        }
        ScreenPolygon polygon = context.polygon();
        int top = Math.max(polygon.top, context.bandTop);
        int bottom = Math.min(polygon.bottom, context.bandTop + Projection.BAND_ROWS);
        double farthest = fastMax(
                polygon.farthestW,
                polygon.wAtOrigin
                        + polygon.wPerX * (polygon.wPerX < 0 ? polygon.right : polygon.left)
                        + polygon.wPerY * (polygon.wPerY < 0 ? bottom : top));
        double texel = (farthest * farthest) * (farthest * farthest);
        // Times w squared, d/dx is constant along a row and d/dy down a column, so the extremes lie on the bounds.
        double across =
                fastMax(squaredDerivative(s, t, layout, true, top), squaredDerivative(s, t, layout, true, bottom));
        double down = fastMax(
                squaredDerivative(s, t, layout, false, polygon.left),
                squaredDerivative(s, t, layout, false, polygon.right));
        majorAxisY = down > across;
        double length = majorAxisY ? down : across;
        double width = majorAxisY ? across : down;
        taps = 1;
        anisotropy = anisotropic ? ANISOTROPY_PER_TAP : 1;
        baseLevel = width <= texel && length <= anisotropy * anisotropy * texel;
        while (anisotropic && taps < MAX_TAPS && length > anisotropy * anisotropy * fastMax(width, texel)) {
            taps *= 2;
            anisotropy *= 2;
        }
    }

    /** Computes each pixel's level. Call after {@link #measureFootprint}, unless {@link #isBaseLevel}. */
    void findLevels(Interpolant s, Interpolant t, MipLayout layout, boolean dithers) {
        ScreenPolygon polygon = context.polygon();
        Interpolant across = derivatives.s;
        Interpolant down = derivatives.t;
        across.setFromVertices(0, s.perP * layout.width(), s.perQ * layout.width());
        down.setFromVertices(0, t.perP * layout.height(), t.perQ * layout.height());
        derivatives.sPerX = (float) (across.perP * polygon.pPerX + across.perQ * polygon.qPerX) * footprintScaleX();
        derivatives.sPerY = (float) (across.perP * polygon.pPerY + across.perQ * polygon.qPerY) * footprintScaleY();
        derivatives.tPerX = (float) (down.perP * polygon.pPerX + down.perQ * polygon.qPerX) * footprintScaleX();
        derivatives.tPerY = (float) (down.perP * polygon.pPerY + down.perQ * polygon.qPerY) * footprintScaleY();
        derivatives.wPerX = (float) polygon.wPerX * footprintScaleX();
        derivatives.wPerY = (float) polygon.wPerY * footprintScaleY();
        derivatives.levels.set(layout, dithers);
        context.kernels.mipLevels(context.pixels, derivatives, found);
    }

    private double squaredDerivative(Interpolant s, Interpolant t, MipLayout layout, boolean across, int line) {
        ScreenPolygon polygon = context.polygon();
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

    /** Omits the NaN handling that makes {@link Math#max} slow. */
    private static double fastMax(double first, double second) {
        return first > second ? first : second;
    }
}
