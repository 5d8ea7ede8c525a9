package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.FogVolume;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;
import org.quadkit.viewer.internal.sky.SkyMeshes;

/**
 * A fog volume or global fog, as a lookup table from thickness to opacity. Thickness is depth times the fraction of the
 * view ray that lies in the fog.
 */
final class FogFunction {
    static final int LAST = 1023;
    /** Global (exp2) fog is opaque, to within one level, once density times depth reaches this. */
    private static final double OPAQUE_DEPTH = 2.5;

    /** The engine's figure for the square root of 3. */
    private static final double CUBE_DIAGONAL = 1.75;

    final int rgb;

    /** Of global fog, for each map unit. */
    final float density;
    /** The table as rows of a fog colour map, encoded like a lixel's light level. */
    final byte[] levels = new byte[LAST + 1];
    /** The table as the fog's colour, with the opacity in alpha. */
    private final int[] argb = new int[LAST + 1];

    private final double stepsPerUnit;
    private final boolean isExponential;
    private final @Nullable Plane surface;

    /** For a sky's fog, the world to whose far corner the sky reaches. */
    private final @Nullable Bounds skyAround;

    private FogFunction(
            int rgb,
            double stepsPerUnit,
            @Nullable Plane surface,
            DoubleUnaryOperator curve,
            @Nullable Bounds skyAround,
            boolean isExponential) {
        this.isExponential = isExponential;
        this.skyAround = skyAround;
        this.rgb = rgb & 0xffffff;
        this.stepsPerUnit = stepsPerUnit;
        density = (float) (stepsPerUnit * OPAQUE_DEPTH / LAST);
        this.surface = surface;
        for (int step = 0; step <= LAST; step++) {
            double opacity = curve.applyAsDouble((double) step / LAST);
            levels[step] = (byte) Math.round(opacity * Lixels.BRIGHTEST);
            argb[step] = ((int) Math.round(opacity * 255) << 24) | this.rgb;
        }
    }

    static FogFunction of(FogVolume volume) {
        return new FogFunction(
                volume.rgb(), LAST / Math.max(1.0, volume.opaqueDepth()), volume.surface(), Math::sqrt, null, false);
    }

    static FogFunction of(GlobalFog globalFog) {
        return new FogFunction(
                globalFog.rgb(),
                LAST * globalFog.density() / OPAQUE_DEPTH,
                null,
                step -> 1 - StrictMath.exp(-OPAQUE_DEPTH * OPAQUE_DEPTH * step * step),
                null,
                true);
    }

    /** For {@link SkyMeshes#fogShell}. */
    static FogFunction overSky(FogVolume volume, Bounds world) {
        return new FogFunction(
                volume.rgb(), LAST / Math.max(1.0, volume.opaqueDepth()), volume.surface(), Math::sqrt, world, false);
    }

    static FogFunction overSky(GlobalFog globalFog) {
        return new FogFunction(globalFog.rgb(), 0, null, step -> globalFog.skyOpacity(), null, false);
    }

    /**
     * Writes each pixel's table index. As in Quake III, the fogged fraction is computed per vertex and interpolated.
     */
    void findSteps(ShadeContext context, int[] steps) {
        BasisVertices basis = context.basis;
        double perUnit = stepsPerUnit * scale(basis);
        context.first.setFromVertices(perUnit * basis.depth(0), perUnit * basis.depth(1), perUnit * basis.depth(2));
        context.second.setFromVertices(foggedFraction(basis, 0), foggedFraction(basis, 1), foggedFraction(basis, 2));
        context.kernels.product(context.pixels, context.first, context.second, LAST, steps);
    }

    boolean isConstant() {
        return stepsPerUnit == 0;
    }

    /** A colour seen through it. Requires {@link #isConstant}. */
    int over(int color) {
        return Argb.lerp(color, rgb, (argb[0] >>> 24) + (argb[0] >>> 31));
    }

    /** Writes the fog's colour for each pixel, with its opacity as alpha. */
    void paint(ShadeContext context, int[] out) {
        if (isConstant()) {
            Arrays.fill(out, 0, context.pixels.count, argb[0]);
        } else {
            findSteps(context, context.offsets);
            TableLookups.fetch(context.pixels.count, argb, context.offsets, out);
        }
    }

    /** Whether the fog has no surface plane, so that its thickness is simply depth. */
    boolean isGlobal() {
        return surface == null;
    }

    /** Whether it is the world's exp2 fog, which the fast path computes from {@link #density} alone. */
    boolean isExponential() {
        return isExponential;
    }

    /** The same for the fast path. Requires {@link #isGlobal}. */
    void findSteps(Kernels kernels, LightmappedSpan span, int[] steps) {
        kernels.lightmappedDepth(span, (float) stepsPerUnit, LAST, steps);
    }

    double opacityAt(BasisVertices basis, int corner) {
        int step = (int) (stepsPerUnit * basis.depth(corner) * foggedFraction(basis, corner));
        return (argb[Math.max(0, Math.min(LAST, step))] >>> 24) / 255.0;
    }

    /** Map units for a unit of the shape. Quake III's sky is a cube whose corners touch the far plane. */
    private double scale(BasisVertices basis) {
        if (skyAround == null) {
            return 1;
        }
        Vector3dc eye = basis.eyeInWorld();
        double farthest = Vector3d.length(
                Math.max(eye.x() - skyAround.minX(), skyAround.maxX() - eye.x()),
                Math.max(eye.y() - skyAround.minY(), skyAround.maxY() - eye.y()),
                Math.max(eye.z() - skyAround.minZ(), skyAround.maxZ() - eye.z()));
        return farthest / CUBE_DIAGONAL / SkyMeshes.NEAR_RADIUS;
    }

    private double foggedFraction(BasisVertices basis, int corner) {
        if (surface == null) {
            return 1;
        }
        double eye = basis.eyeHeight(surface);
        double point = basis.height(corner, surface);
        if (skyAround != null) {
            point = eye + scale(basis) * (point - eye);
        }
        if (eye >= 0) {
            return point < 0 ? 0 : 1;
        }
        return point < 1 ? 0 : point / (point - eye);
    }
}
