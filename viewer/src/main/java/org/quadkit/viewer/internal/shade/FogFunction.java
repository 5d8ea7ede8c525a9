package org.quadkit.viewer.internal.shade;

import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;

/** Fog of either kind, as a curve of opacity over a thickness: depth, times the share of it that lies in the fog. */
final class FogFunction {
    static final int LAST = 1023;
    /** Haze is opaque, to within a level, from this density times depth. */
    private static final double HAZE_REACH = 2.5;

    final int rgb;
    /** The curve as rows of a fog map, like a lixel's light. */
    final byte[] levels = new byte[LAST + 1];
    /** The curve as the fog's colour with its opacity. */
    final int[] argb = new int[LAST + 1];

    private final double stepsPerUnit;
    private final @Nullable Plane surface;

    private FogFunction(int rgb, double stepsPerUnit, @Nullable Plane surface, DoubleUnaryOperator curve) {
        this.rgb = rgb & 0xffffff;
        this.stepsPerUnit = stepsPerUnit;
        this.surface = surface;
        for (int step = 0; step <= LAST; step++) {
            double opacity = curve.applyAsDouble((double) step / LAST);
            levels[step] = (byte) Math.round(opacity * Lixels.BRIGHTEST);
            argb[step] = ((int) Math.round(opacity * 255) << 24) | this.rgb;
        }
    }

    static FogFunction of(FogVolume volume) {
        return new FogFunction(volume.rgb(), LAST / Math.max(1.0, volume.opaqueDepth()), volume.surface(), Math::sqrt);
    }

    static FogFunction of(GlobalFog haze) {
        return new FogFunction(
                haze.rgb(),
                LAST * haze.density() / HAZE_REACH,
                null,
                step -> 1 - StrictMath.exp(-HAZE_REACH * HAZE_REACH * step * step));
    }

    static FogFunction overSky(GlobalFog haze) {
        return new FogFunction(haze.rgb(), 0, null, step -> haze.skyOpacity());
    }

    /** Writes each pixel's place on the curve. Like the game, it finds the share at vertices and interpolates it. */
    void findSteps(ShadeContext bench, int[] steps) {
        BasisVertices corners = bench.corners;
        bench.first.span(
                stepsPerUnit * corners.depth(0), stepsPerUnit * corners.depth(1), stepsPerUnit * corners.depth(2));
        bench.second.span(share(corners, 0), share(corners, 1), share(corners, 2));
        bench.kernels.product(bench.pixels, bench.first, bench.second, LAST, steps);
    }

    /** Whether its thickness is the depth alone. */
    boolean isEverywhere() {
        return surface == null;
    }

    /** As {@link #findSteps}, if it is everywhere. */
    void findSteps(Kernels kernels, LightmappedSpan wall, int[] steps) {
        kernels.wallDepth(wall, (float) stepsPerUnit, LAST, steps);
    }

    double opacityAt(BasisVertices corners, int corner) {
        int step = (int) (stepsPerUnit * corners.depth(corner) * share(corners, corner));
        return (argb[Math.max(0, Math.min(LAST, step))] >>> 24) / 255.0;
    }

    private double share(BasisVertices corners, int corner) {
        if (surface == null) {
            return 1;
        }
        double eye = corners.eyeHeight(surface);
        double point = corners.height(corner, surface);
        if (eye >= 0) {
            return point < 0 ? 0 : 1;
        }
        return point < 1 ? 0 : point / (point - eye);
    }
}
