package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import java.util.function.Supplier;
import java.util.stream.Stream;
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

/** One thread's pixels in the making, and the scratch arrays that a program's steps hand them on in. */
final class ShadeContext {

    final LightStyles styles;
    final DeferredColorBuffer unsettled;
    final Fragments pixels = new Fragments();
    /** Where the pixels lie in the frame. */
    final Runs runs = new Runs();

    final BasisVertices corners = new BasisVertices(this);
    final TexelAddresser texelFinder = new TexelAddresser(this);
    final Interpolant first = new Interpolant();
    final Interpolant second = new Interpolant();
    final Interpolant[] channels = Stream.generate(Interpolant::new).limit(4).toArray(Interpolant[]::new);

    final int[] places = new int[Fragments.LENGTH];
    final int[] lixelPlaces = new int[Fragments.LENGTH];

    /** In 8 bits: the pixels so far, and the stage that goes over them. */
    final byte[] indices = new byte[Fragments.LENGTH];

    final byte[] stageIndices = new byte[Fragments.LENGTH];

    /** The same in true colour. */
    final int[] colors = new int[Fragments.LENGTH];

    final int[] stageColors = new int[Fragments.LENGTH];
    final int[] firstTerm = new int[Fragments.LENGTH];
    final int[] secondTerm = new int[Fragments.LENGTH];
    /** All bits where a stage wrote depth. */
    final int[] written = new int[Fragments.LENGTH];

    /** From 0 to {@link PixelMixer#WHOLE}: each pixel's share of what is being mixed in. */
    final int[] weights = new int[Fragments.LENGTH];

    final byte[][] spareIndices = new byte[PixelMixer.SPARES][Fragments.LENGTH];
    final int[][] spareColors = new int[PixelMixer.SPARES][Fragments.LENGTH];

    RenderTarget target = RenderTarget.of(0, 0, true);
    Kernels kernels = KernelChoice.SCALAR;

    /** Counts the benchfuls. */
    long batch;

    int bandTop;
    double seconds;

    private final OverlayDepth overlayDepth;
    private @Nullable View view;
    private @Nullable ScreenPolygon polygon;
    private @Nullable SurfaceLight light;
    private @Nullable SpanBuffer behind;
    private @Nullable Supplier<PathIntegrator> probeSource;
    private @Nullable PathIntegrator probe;

    ShadeContext(LightStyles styles, DeferredColorBuffer unsettled, OverlayDepth overlayDepth) {
        this.unsettled = unsettled;
        this.styles = styles;

        this.overlayDepth = overlayDepth;
    }

    void take(View newView, ScreenPolygon newPolygon, @Nullable SurfaceLight newLight, SpanBuffer newBehind) {
        view = newView;
        polygon = newPolygon;
        light = newLight;
        behind = newBehind;
    }

    View view() {
        return requireNonNull(view);
    }

    ScreenPolygon polygon() {
        return requireNonNull(polygon);
    }

    /** This thread's probe for the moment that {@code probes} stands for. */
    @SuppressWarnings("ReferenceEquality") // Each moment has a supplier of its own.
    PathIntegrator probe(Supplier<PathIntegrator> probes) {
        if (probe == null || probeSource != probes) {
            probe = probes.get();
            probeSource = probes;
        }
        return probe;
    }

    /** The opaque polygons, which have traced this one if it is an overlay. */
    SpanBuffer behind() {
        return requireNonNull(behind);
    }

    SurfaceLight light() {
        return requireNonNull(light);
    }

    /** Brings the frame's indices up to date under the runs. */
    void settle() {
        for (int run = 0; run < runs.size(); run++) {
            unsettled.settle(kernels, target, runs.y(run), runs.from(run), runs.to(run));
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

    void loadColors(int[] into) {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            if (target.isIndexed()) {
                unsettled.load(target, runs.y(run), runs.from(run), runs.to(run), into, at);
            } else {
                System.arraycopy(target.rgb(), start(run), into, at, runs.length(run));
            }
        }
    }

    /** {@code afresh} if the colours owe nothing to the frame. */
    void storeColors(boolean afresh) {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            if (target.isIndexed()) {
                unsettled.store(target, runs.y(run), runs.from(run), runs.to(run), colors, at, afresh);
            } else {
                System.arraycopy(colors, at, target.rgb(), start(run), runs.length(run));
            }
        }
    }

    /** Records the depth of the pixels that {@code written} marks. */
    void storeDepth() {
        for (int run = 0, at = 0; run < runs.size(); at += runs.length(run++)) {
            overlayDepth.write(behind().tracedDepth(), runs.y(run), runs.from(run), runs.to(run), written, at);
        }
    }

    private int start(int run) {
        return runs.y(run) * target.width() + runs.from(run);
    }
}
