package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import java.util.List;
import org.quadkit.viewer.internal.geometry.ScreenPolygon;
import org.quadkit.viewer.internal.geometry.View;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;
import org.quadkit.viewer.internal.raster.OverlayDepth;
import org.quadkit.viewer.internal.raster.RunSink;
import org.quadkit.viewer.internal.raster.SpanBuffer;

/** Colours the runs of one polygon after another, a benchful at a time. One to a thread. */
public final class RunPainter implements RunSink {
    private static final Program IDLE = new Program(List.of(), null);

    private final ShadeContext bench;
    private final ProgramCache finishes;
    private final byte black;
    private final float[] start = new float[6];
    private final RunSink eraser = this::erase;
    private final LightmappedSpanPainter walls;
    private Program program = IDLE;
    private boolean isWall;

    public RunPainter(ProgramCache finishes, OverlayDepth overlayDepth) {
        this.finishes = finishes;
        bench = new ShadeContext(finishes.styles(), finishes.newUnsettled(), overlayDepth);
        walls = new LightmappedSpanPainter(bench);
        black = (byte) finishes.black();
    }

    public void startBand(Kernels kernels, RenderTarget target, int top, double seconds) {
        bench.kernels = kernels;
        bench.bandTop = top;
        bench.target = target;
        bench.seconds = seconds;
    }

    /** Takes up a polygon of {@code buffer}, or the overlay that it traced last. */
    public void begin(View view, ScreenPolygon polygon, SpanBuffer buffer) {
        ProgramCache.Finish finish = finishes.of(polygon.shape);
        program = finish.program();
        bench.take(view, polygon, finish.light(), buffer);
        isWall = program.wall != null && walls.begin(program.wall);
        start[3] = (float) polygon.wPerX;
        start[4] = (float) polygon.pPerX;
        start[5] = (float) polygon.qPerX;
    }

    @Override
    public void add(int y, int from, int to) {
        if (isWall) {
            walls.add(y, from, to);
            return;
        }
        ScreenPolygon polygon = bench.polygon();
        for (int x = from; x < to; ) {
            int length = Math.min(to - x, Fragments.CAPACITY - bench.pixels.count);
            start[0] = (float) (polygon.wAtOrigin + polygon.wPerY * y + polygon.wPerX * x);
            start[1] = (float) (polygon.pAtOrigin + polygon.pPerY * y + polygon.pPerX * x);
            start[2] = (float) (polygon.qAtOrigin + polygon.qPerY * y + polygon.qPerX * x);
            bench.kernels.addRun(bench.pixels, x, y, length, start);
            bench.runs.add(y, x, x + length);
            x += length;
            if (bench.pixels.count == Fragments.CAPACITY) {
                finish();
            }
        }
    }

    /** Colours the runs that are still waiting. */
    public void finish() {
        if (isWall) {
            walls.finish();
        } else if (bench.pixels.count > 0) {
            program.run(bench);
            bench.batch++;
            bench.pixels.count = 0;
            bench.runs.clear();
        }
    }

    /** Call when the rows from {@code top} up to {@code bottom} are painted. */
    public void finishBand(int top, int bottom) {
        for (int y = top; y < bottom; y++) {
            bench.unsettled.settle(bench.kernels, bench.target, y, 0, bench.target.width());
        }
    }

    /** Makes the runs that it is given black. */
    public RunSink eraser() {
        return eraser;
    }

    private void erase(int y, int from, int to) {
        RenderTarget target = bench.target;
        int row = y * target.width();
        if (target.isIndexed()) {
            Arrays.fill(target.indices(), row + from, row + to, black);
        } else {
            Arrays.fill(target.rgb(), row + from, row + to, 0xff000000);
        }
    }
}
