package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import org.quadkit.converters.internal.color.CellSpacing;
import org.quadkit.converters.internal.color.InversePalette;
import org.quadkit.converters.internal.color.Quadricolor;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;

/**
 * Writes a finished band of true colour to the frame. For an 8-bit frame this is the one quantization, which the pixels
 * that came from the {@link SurfaceCache} as Quadricolors have had already. One per thread.
 */
public final class RowResolver {
    private final SceneColors colors;
    private final int gain;
    private final int[] offsets = new int[Fragments.LENGTH];

    /** For each row of the band, a bit for each pixel that is in the frame already. */
    private long[] written = {};

    private int wordsARow;
    private RenderTarget frame = RenderTarget.of(0, 0, false);

    public RowResolver(SceneColors colors, int gain) {
        this.colors = colors;
        this.gain = gain;
    }

    public void startBand(RenderTarget newFrame) {
        frame = newFrame;
        wordsARow = frame.width() / Long.SIZE + 1;
        if (written.length != wordsARow * Projection.BAND_ROWS) {
            written = new long[wordsARow * Projection.BAND_ROWS];
        }
        Arrays.fill(written, 0);
    }

    /** {@code band} is padded for a whole vector. */
    public void finishBand(Kernels kernels, RenderTarget band, int bottom) {
        int width = frame.width();
        if (!frame.isIndexed()) {
            System.arraycopy(band.rgb(), 0, frame.rgb(), frame.rowStart(band.top()), width * (bottom - band.top()));
            return;
        }
        InversePalette inverse = inverse();
        for (int y = band.top(); y < bottom; y++) {
            int row = (y - band.top()) * wordsARow;
            for (int x = next(row, 0, -1); x < width; ) {
                int end = Math.min(x + Fragments.CAPACITY, next(row, x, 0));
                kernels.inversePaletteCells(
                        band.rgb(), band.rowStart(y) + x, x, y, end - x, gain, CellSpacing.FINE_IN_DARK, offsets);
                lookUp(inverse, end - x, frame.indices(), frame.rowStart(y) + x);
                x = next(row, end, -1);
            }
        }
    }

    /** Puts a run of indices, from {@code at} on, straight into the frame. */
    void write(byte[] indices, int at, int y, int x, int length) {
        System.arraycopy(indices, at, frame.indices(), frame.rowStart(y) + x, length);
        int row = y % Projection.BAND_ROWS * wordsARow;
        int last = row + ((x + length - 1) >> 6);
        long mask = -1L << x;
        for (int word = row + (x >> 6); word < last; word++, mask = -1) {
            written[word] |= mask;
        }
        written[last] |= mask & (-1L >>> -(x + length));
    }

    /** Turns a row of texels into their Quadricolors, four bytes each from {@code start} on. */
    void quantizeTexels(Kernels kernels, int[] texels, int y, int count, byte[] out, int start) {
        InversePalette inverse = inverse();
        kernels.inversePaletteCells(texels, 0, 0, y, count, gain, CellSpacing.FINE_IN_DARK, offsets);
        TableLookups.fetchQuadricolors(count, inverse.subcolors(), offsets, out, start);
        if (TableLookups.contains(out, start, Quadricolor.PHASES * count, inverse.unknown())) {
            for (int i = 0; i < Quadricolor.PHASES * count; i++) {
                out[start + i] = inverse.subcolor(
                        (offsets[i / Quadricolor.PHASES] & -Quadricolor.PHASES) + i % Quadricolor.PHASES);
            }
        }
    }

    private InversePalette inverse() {
        return colors.maps().inverse();
    }

    private void lookUp(InversePalette inverse, int count, byte[] indices, int start) {
        boolean wasFilled = inverse.isFilled();
        TableLookups.fetch(count, inverse.subcolors(), offsets, indices, start);
        if (!wasFilled && TableLookups.contains(indices, start, count, inverse.unknown())) {
            for (int i = 0; i < count; i++) {
                indices[start + i] = inverse.subcolor(offsets[i]);
            }
        }
    }

    /** The first pixel from {@code x} on that is written, or with all bits of {@code flip} set, that is not; else the width. */
    private int next(int row, int x, long flip) {
        int word = x >> 6;
        long bits = (written[row + word] ^ flip) & (-1L << x);
        while (bits == 0 && ++word < wordsARow) {
            bits = written[row + word] ^ flip;
        }
        return bits == 0 ? frame.width() : Math.min(frame.width(), (word << 6) + Long.numberOfTrailingZeros(bits));
    }
}
