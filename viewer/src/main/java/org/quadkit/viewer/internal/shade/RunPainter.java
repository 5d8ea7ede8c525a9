package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.raster.OverlayDepth;
import org.quadkit.viewer.internal.raster.RunSink;
import org.quadkit.viewer.internal.raster.SpanBuffer;

/** Shades the runs of one polygon after another, in batches of fragments. One per thread. */
public final class RunPainter implements RunSink {
    private static final Program IDLE = new Program(List.of(), null);

    private final ShadeContext context;
    private final ProgramCache programCache;
    private final byte black;
    private final float[] start = new float[6];
    private final RunSink eraser = this::erase;
    private Program program = IDLE;
    private @Nullable SpanPainter fastPath;
    private double seconds;

    public RunPainter(
            ProgramCache programCache, OverlayDepth overlayDepth, @Nullable RowResolver resolver, int threads) {
        this.programCache = programCache;
        context = new ShadeContext(programCache.newDeferredColors(), overlayDepth, resolver, threads);
        black = (byte) programCache.black();
    }

    public void startBand(Kernels kernels, RenderTarget target, int top, LightStyles styles, double seconds) {
        context.kernels = kernels;
        context.bandTop = top;
        context.target = target;
        this.seconds = seconds;
        context.styles = styles;
    }

    /** Starts an opaque polygon of {@code buffer}, or the overlay that it scan-converted last. It {@code isFinal} if the frame is of 8 bits and nothing will be blended over it. */
    public void begin(View view, ScreenPolygon polygon, SpanBuffer buffer, boolean isFinal) {
        context.isFinal = isFinal;
        ProgramCache.ShapeShading shading = programCache.of(polygon.shape);
        program = shading.program();
        context.seconds = polygon.shape.material().clampedTime(seconds);
        context.bind(view, polygon, shading.light(), buffer);
        fastPath = program.fastPath == null ? null : program.fastPath.begin(context);
        start[3] = (float) polygon.wPerX;
        start[4] = (float) polygon.pPerX;
        start[5] = (float) polygon.qPerX;
    }

    @Override
    public void add(int y, int from, int to) {
        if (fastPath != null) {
            fastPath.add(y, from, to);
            return;
        }
        ScreenPolygon polygon = context.polygon();
        for (int x = from; x < to; ) {
            int length = Math.min(to - x, Fragments.CAPACITY - context.pixels.count);
            start[0] = (float) (polygon.wAtOrigin + polygon.wPerY * y + polygon.wPerX * x);
            start[1] = (float) (polygon.pAtOrigin + polygon.pPerY * y + polygon.pPerX * x);
            start[2] = (float) (polygon.qAtOrigin + polygon.qPerY * y + polygon.qPerX * x);
            context.kernels.addRun(context.pixels, x, y, length, start);
            context.runs.add(y, x, x + length);
            x += length;
            if (context.pixels.count == Fragments.CAPACITY) {
                finish();
            }
        }
    }

    /** Flushes the batch: shades the runs that are still queued. */
    public void finish() {
        if (fastPath != null) {
            fastPath.finish();
        } else if (context.pixels.count > 0) {
            program.run(context);
            context.batch++;
            context.pixels.count = 0;
            context.runs.clear();
        }
    }

    /** Call when the rows from {@code top} up to {@code bottom} are painted. */
    public void finishBand(int top, int bottom) {
        for (int y = top; y < bottom && context.target.isIndexed(); y++) {
            context.deferredColors.resolve(context.kernels, context.target, y, 0, context.target.width());
        }
    }

    /** A sink that clears runs to black. */
    public RunSink eraser() {
        return eraser;
    }

    private void erase(int y, int from, int to) {
        RenderTarget target = context.target;
        int row = target.rowStart(y);
        if (target.isIndexed()) {
            Arrays.fill(target.indices(), row + from, row + to, black);
        } else {
            Arrays.fill(target.rgb(), row + from, row + to, 0xff000000);
        }
    }
}
