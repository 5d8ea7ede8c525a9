package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import java.util.stream.Stream;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.trace.PathIntegrator;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Interpolant;
import org.quadkit.viewer.internal.kernel.KernelChoice;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.raster.OverlayDepth;
import org.quadkit.viewer.internal.raster.Runs;
import org.quadkit.viewer.internal.raster.SpanBuffer;

/** One thread's shading state: the current batch of fragments, and the scratch arrays that a program's passes share. */
final class ShadeContext {

    final DeferredColorBuffer deferredColors;
    final Fragments pixels = new Fragments();
    /** Where the pixels lie in the frame. */
    final Runs runs = new Runs();

    final BasisVertices basis = new BasisVertices(this);
    final TexelAddresser addresser = new TexelAddresser(this);
    final IndexedSpanPainter indexedSpans = new IndexedSpanPainter(this);
    final ColorSpanPainter colorSpans;
    final Interpolant first = new Interpolant();
    final Interpolant second = new Interpolant();
    final Interpolant[] channels = Stream.generate(Interpolant::new).limit(4).toArray(Interpolant[]::new);

    final Vector3f[] cornerColors = Stream.generate(Vector3f::new).limit(3).toArray(Vector3f[]::new);

    final int[] offsets = new int[Fragments.LENGTH];
    final int[] lixelOffsets = new int[Fragments.LENGTH];

    /** Palette indices: the result so far, and the stage that is blended over it. */
    final byte[] indices = new byte[Fragments.LENGTH];

    final byte[] stageIndices = new byte[Fragments.LENGTH];

    /** The same in true colour. */
    final int[] colors = new int[Fragments.LENGTH];

    final int[] stageColors = new int[Fragments.LENGTH];
    final int[] firstTerm = new int[Fragments.LENGTH];
    final int[] secondTerm = new int[Fragments.LENGTH];
    /** A mask per pixel: all bits are set where a stage wrote depth. */
    final int[] written = new int[Fragments.LENGTH];

    /** From 0 to {@link PixelMixer#FULL_WEIGHT}: each pixel's share of what is being mixed in. */
    final int[] weights = new int[Fragments.LENGTH];

    final byte[][] scratchIndices = new byte[PixelMixer.SCRATCH_ARRAYS][Fragments.LENGTH];
    final int[][] scratchColors = new int[PixelMixer.SCRATCH_ARRAYS][Fragments.LENGTH];

    RenderTarget target = RenderTarget.of(0, 0, true);
    Kernels kernels = KernelChoice.SCALAR;

    /** The number of the current batch, for caches that last one batch. */
    long batch;

    /** Whether the polygon may go straight to an 8-bit frame. */
    boolean isFinal;

    int bandTop;
    double seconds;
    LightStyles styles = LightStyles.STEADY;

    private final OverlayDepth overlayDepth;
    private final @Nullable RowResolver resolver;
    private @Nullable View view;
    private @Nullable ScreenPolygon polygon;
    private @Nullable SurfaceLight light;
    private @Nullable SpanBuffer opaqueSpans;
    private @Nullable Supplier<PathIntegrator> integratorSource;
    private @Nullable PathIntegrator integrator;

    ShadeContext(
            DeferredColorBuffer deferredColors,
            OverlayDepth overlayDepth,
            @Nullable RowResolver resolver,
            int threads) {
        colorSpans = new ColorSpanPainter(this, resolver, threads);
        this.deferredColors = deferredColors;
        this.overlayDepth = overlayDepth;
        this.resolver = resolver;
    }

    void bind(View newView, ScreenPolygon newPolygon, @Nullable SurfaceLight newLight, SpanBuffer newOpaqueSpans) {
        view = newView;
        polygon = newPolygon;
        light = newLight;
        opaqueSpans = newOpaqueSpans;
    }

    View view() {
        return requireNonNull(view);
    }

    ScreenPolygon polygon() {
        return requireNonNull(polygon);
    }

    /** This thread's integrator, which is made anew whenever the supplier changes. */
    @SuppressWarnings("ReferenceEquality") // Each scene time has its own supplier.
    PathIntegrator integrator(Supplier<PathIntegrator> integrators) {
        if (integrator == null || integratorSource != integrators) {
            integrator = integrators.get();
            integratorSource = integrators;
        }
        return integrator;
    }

    /** The span buffer of the opaque polygons. If this polygon is an overlay, the buffer has scan-converted it. */
    SpanBuffer opaqueSpans() {
        return requireNonNull(opaqueSpans);
    }

    SurfaceLight light() {
        return requireNonNull(light);
    }

    /** Resolves the deferred colours under the runs, so that the frame's indices can be read. */
    void resolve() {
        for (int run = 0; run < runs.size(); run++) {
            deferredColors.resolve(kernels, target, runs.y(run), runs.from(run), runs.to(run));
        }
    }

    void loadIndices(byte[] into) {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            System.arraycopy(target.indices(), start(run), into, at, runs.length(run));
        }
    }

    void storeIndices() {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            System.arraycopy(indices, at, target.indices(), start(run), runs.length(run));
        }
    }

    /** Requires {@link #isFinal}. */
    void storeFinalIndices() {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            requireNonNull(resolver).write(indices, at, runs.y(run), runs.from(run), runs.length(run));
        }
    }

    void loadColors(int[] into) {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            if (target.isIndexed()) {
                deferredColors.load(target, runs.y(run), runs.from(run), runs.to(run), into, at);
            } else {
                System.arraycopy(target.rgb(), start(run), into, at, runs.length(run));
            }
        }
    }

    /** Stores the colours; {@code replacesFrame} if they do not depend on what the frame held. */
    void storeColors(boolean replacesFrame) {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            if (target.isIndexed()) {
                deferredColors.store(target, runs.y(run), runs.from(run), runs.to(run), colors, at, replacesFrame);
            } else {
                System.arraycopy(colors, at, target.rgb(), start(run), runs.length(run));
            }
        }
    }

    /** Records the depth of the pixels that {@code written} marks. */
    void storeDepth() {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            overlayDepth.write(opaqueSpans().tracedDepth(), runs.y(run), runs.from(run), runs.to(run), written, at);
        }
    }

    private int start(int run) {
        return target.rowStart(runs.y(run)) + runs.from(run);
    }
}
