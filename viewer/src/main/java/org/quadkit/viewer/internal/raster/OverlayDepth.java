package org.quadkit.viewer.internal.raster;

import java.util.Arrays;
import org.quadkit.viewer.internal.geometry.Projection;

/**
 * A 1/z buffer for one band, written only by alpha-tested overlays. Each row tracks its written range, so untouched
 * rows cost nothing to test or clear.
 */
public final class OverlayDepth {
    private final int[] firstWritten = new int[Projection.BAND_ROWS];
    private final int[] writtenEnd = new int[Projection.BAND_ROWS];
    private float[] inverseDepth = {};
    private int width;

    public void reset(int newWidth) {
        if (newWidth != width) {
            width = newWidth;
            inverseDepth = new float[Projection.BAND_ROWS * width];
            Arrays.fill(writtenEnd, 0);
        }
        for (int row = 0; row < Projection.BAND_ROWS; row++) {
            if (firstWritten[row] < writtenEnd[row]) {
                Arrays.fill(inverseDepth, row * width + firstWritten[row], row * width + writtenEnd[row], 0);
            }
            firstWritten[row] = width;
            writtenEnd[row] = 0;
        }
    }

    /** The depth test: gives {@code sink} the parts of a run where {@code plane} is not behind what was written. */
    public void clip(DepthPlane plane, int y, int from, int to, RunSink sink) {
        int row = y % Projection.BAND_ROWS;
        int end = Math.min(to, writtenEnd[row]);
        int start = from;
        double atColumnZero = plane.at(0, y);
        for (int x = Math.max(from, firstWritten[row]); x < end; x++) {
            if ((float) (atColumnZero + plane.perX * x) < inverseDepth[row * width + x]) {
                if (start < x) {
                    sink.add(y, start, x);
                }
                start = x + 1;
            }
        }
        if (start < to) {
            sink.add(y, start, to);
        }
    }

    /** 0 where nothing was written. */
    public float inverseDepthAt(int x, int y) {
        return inverseDepth[y % Projection.BAND_ROWS * width + x];
    }

    /** Writes depth for the pixels of a run whose entry in {@code written}, counted from {@code offset}, is not 0. */
    public void write(DepthPlane plane, int y, int from, int to, int[] written, int offset) {
        int row = y % Projection.BAND_ROWS;
        firstWritten[row] = Math.min(firstWritten[row], from);
        writtenEnd[row] = Math.max(writtenEnd[row], to);
        // Biased away from the eye, so that a later coplanar surface passes the test.
        double atColumnZero = plane.at(0, y) * (1 - 1e-5);
        double perX = plane.perX * (1 - 1e-5);
        for (int x = from; x < to; x++) {
            if (written[offset + x - from] != 0) {
                inverseDepth[row * width + x] = (float) (atColumnZero + perX * x);
            }
        }
    }
}
