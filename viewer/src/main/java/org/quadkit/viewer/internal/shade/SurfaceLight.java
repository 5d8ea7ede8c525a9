package org.quadkit.viewer.internal.shade;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.color.lightcache.LightCache;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.SamplerState;

/** A surface's lighting cache, and how its lixels are found for the pixels on a workbench. */
final class SurfaceLight {
    /** Lixels are made no smaller on the screen than about this many pixels. */
    private static final double PIXELS_PER_LIXEL = 3;

    private static final double USUAL_UNITS_PER_SAMPLE = 16;

    private final LightCache cache;
    private final Lightmap.Mapping mapping;
    private final double unitsPerSample;
    private final @Nullable SamplerState[] grids = new SamplerState[LightCache.FINEST + 1];

    SurfaceLight(Lightmap lightmap, Mesh mesh, LightCache cache) {
        this.cache = cache;
        mapping = lightmap.mapping();
        Bounds box = mesh.bounds();
        double diagonal = Vector3f.distance(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
        unitsPerSample = Math.max(
                USUAL_UNITS_PER_SAMPLE / 2, diagonal / Math.max(1, Math.max(lightmap.width(), lightmap.height()) - 2));
    }

    boolean isColored() {
        return cache.isColored();
    }

    /** Writes each pixel's place to the bench's {@code lixelPlaces}, and returns the lixels that they are in. */
    Lixels find(ShadeContext bench, Lixels.Kind kind) {
        Lixels lixels = locate(bench, kind);
        bench.kernels.grid(
                bench.pixels,
                bench.pixels.p,
                bench.pixels.q,
                bench.first,
                bench.second,
                grid(lixels),
                bench.lixelPlaces);
        return lixels;
    }

    /** Sets the bench's two values to the position in sixteenths of the lixels that it returns. */
    Lixels locate(ShadeContext bench, Lixels.Kind kind) {
        double pixelsPerSample = bench.polygon().nearestW * bench.view().lens().focal() * unitsPerSample;
        int detail = Math.max(0, Math.min(LightCache.FINEST, Math.getExponent(pixelsPerSample / PIXELS_PER_LIXEL)));
        Lixels lixels = cache.at(bench.seconds, kind, detail);
        map(bench, 16 << lixels.detail(), 16 << lixels.detail(), 0);
        return lixels;
    }

    /** Threads that race here make equal grids. */
    private SamplerState grid(Lixels lixels) {
        SamplerState grid = grids[lixels.detail()];
        if (grid == null) {
            grid = SamplerState.ofLixels(lixels.width(), lixels.height());
            grids[lixels.detail()] = grid;
        }
        return grid;
    }

    void interpolate(ShadeContext bench, int[] out) {
        Lixels samples = cache.at(bench.seconds, Lixels.Kind.DIRECT, 0);
        map(bench, 1.0 / samples.width(), 1.0 / samples.height(), 0.5);

        Bilinear.sample(
                bench.pixels.count,
                bench.pixels.p,
                bench.pixels.q,
                bench.first,
                bench.second,
                new TrueTexture(new MipLayout(samples.width(), samples.height(), 1, false), samples.argb()),
                TableLookups.ZEROS,
                out);
    }

    /** Sets the bench's two values to the position in samples, plus {@code shift}, times a scale. */
    private void map(ShadeContext bench, double scaleAcross, double scaleDown, double shift) {
        span(bench, Mesh.LIGHT, mapping.scaleS(), mapping.offsetS() + shift, scaleAcross, bench.first);
        span(bench, Mesh.LIGHT + 1, mapping.scaleT(), mapping.offsetT() + shift, scaleDown, bench.second);
    }

    private static void span(
            ShadeContext bench, int offset, double toSamples, double shift, double scale, Interpolant out) {
        BasisVertices corners = bench.corners;
        out.span(
                (corners.value(0, offset) * toSamples + shift) * scale,
                (corners.value(1, offset) * toSamples + shift) * scale,
                (corners.value(2, offset) * toSamples + shift) * scale);
    }
}
