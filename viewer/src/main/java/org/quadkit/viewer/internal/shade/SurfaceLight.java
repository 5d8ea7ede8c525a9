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

/** A surface's light cache, and the addressing of its lixels for a batch of fragments. */
final class SurfaceLight {
    /** Lixels are made no smaller on the screen than about this many pixels. */
    private static final double PIXELS_PER_LIXEL = 3;

    private static final double DEFAULT_UNITS_PER_SAMPLE = 16;

    private final LightCache cache;
    private final Lightmap.Mapping mapping;
    private final Mesh mesh;
    private final double unitsPerSample;
    private final @Nullable SamplerState[] baseSamplers = new SamplerState[LightCache.FINEST + 1];

    private @Nullable Measured measured;

    private record Measured(MipLayout layout, @Nullable TexelRegion region) {}

    SurfaceLight(Lightmap lightmap, Mesh mesh, LightCache cache) {
        this.cache = cache;
        this.mesh = mesh;
        mapping = lightmap.mapping();
        Bounds box = mesh.bounds();
        double diagonal = Vector3f.distance(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
        unitsPerSample = Math.max(
                DEFAULT_UNITS_PER_SAMPLE / 2,
                diagonal / Math.max(1, Math.max(lightmap.width(), lightmap.height()) - 2));
    }

    /** For the {@link SurfaceCache}; null if that cannot hold it. A benign race: threads that get here together agree. */
    @Nullable
    TexelRegion region(MipLayout layout) {
        Measured known = measured;
        if (known == null || known.layout.width() != layout.width() || known.layout.height() != layout.height()) {
            known = measureOnMiss(layout);
            measured = known;
        }
        return known.region;
    }

    private Measured measureOnMiss(MipLayout layout) {
        return new Measured(layout, TexelRegion.of(mesh, mapping, layout));
    }

    /** In true colour, with a lixel for each. */
    LightCache.Baked samples(ShadeContext context) {
        return cache.bakedAt(context.styles, context.seconds, Lixels.Kind.DIRECT, 0);
    }

    boolean isColored() {
        return cache.isColored();
    }

    /** Returns the lixels, and writes each pixel's offset in them to the context's {@code lixelOffsets}. */
    Lixels find(ShadeContext context, Lixels.Kind kind) {
        Lixels lixels = locate(context, kind);
        context.kernels.baseLevelOffsets(
                context.pixels,
                context.pixels.p,
                context.pixels.q,
                context.first,
                context.second,
                baseSampler(lixels),
                context.lixelOffsets);
        return lixels;
    }

    /**
     * Returns the lixels at a level of detail that suits the polygon, and sets the context's {@code first} and
     * {@code second} to the lightmap coordinates in sixteenths of a lixel.
     */
    Lixels locate(ShadeContext context, Lixels.Kind kind) {
        double pixelsPerSample =
                context.polygon().nearestW * context.view().projection().focal() * unitsPerSample;
        int detail = Math.max(0, Math.min(LightCache.FINEST, Math.getExponent(pixelsPerSample / PIXELS_PER_LIXEL)));
        Lixels lixels = cache.at(context.styles, context.seconds, kind, detail);
        setCoordinates(context, 16 << lixels.detail(), 16 << lixels.detail(), 0);
        return lixels;
    }

    /** A benign race: threads that get here together make equal samplers. */
    private SamplerState baseSampler(Lixels lixels) {
        SamplerState baseSampler = baseSamplers[lixels.detail()];
        if (baseSampler == null) {
            baseSampler = SamplerState.ofLixels(lixels.width(), lixels.height());
            baseSamplers[lixels.detail()] = baseSampler;
        }
        return baseSampler;
    }

    void interpolate(ShadeContext context, int[] out) {
        Lixels samples = samples(context).lixels();
        setCoordinates(context, 1.0 / samples.width(), 1.0 / samples.height(), 0.5);

        Bilinear.sample(
                context.pixels.count,
                context.pixels.p,
                context.pixels.q,
                context.first,
                context.second,
                new TrueTexture(new MipLayout(samples.width(), samples.height(), 1, false), samples.argb()),
                TableLookups.ZEROS,
                out);
    }

    /**
     * Sets the context's {@code first} and {@code second} to the position in lightmap samples, plus {@code shift},
     * times a scale.
     */
    private void setCoordinates(ShadeContext context, double scaleAcross, double scaleDown, double shift) {
        setCoordinate(context, Mesh.LIGHT, mapping.scaleS(), mapping.offsetS() + shift, scaleAcross, context.first);
        setCoordinate(context, Mesh.LIGHT + 1, mapping.scaleT(), mapping.offsetT() + shift, scaleDown, context.second);
    }

    private static void setCoordinate(
            ShadeContext context, int offset, double toSamples, double shift, double scale, Interpolant out) {
        BasisVertices basis = context.basis;
        out.setFromVertices(
                (basis.value(0, offset) * toSamples + shift) * scale,
                (basis.value(1, offset) * toSamples + shift) * scale,
                (basis.value(2, offset) * toSamples + shift) * scale);
    }
}
