package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.InversePalette;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;

/** Writes finished rows of true colour to the frame. For an 8-bit frame this is the one quantization. One per thread. */
public final class RowResolver {
    private final SceneColors colors;
    private final int gain;
    private final int[] offsets = new int[Fragments.LENGTH];

    public RowResolver(SceneColors colors, int gain) {
        this.colors = colors;
        this.gain = gain;
    }

    /** {@code rows} is padded for a whole vector. */
    public void resolve(Kernels kernels, RenderTarget rows, int y, RenderTarget frame) {
        int width = frame.width();
        if (!frame.isIndexed()) {
            System.arraycopy(rows.rgb(), rows.rowStart(y), frame.rgb(), frame.rowStart(y), width);
            return;
        }
        InversePalette inverse = colors.maps().inverse();
        for (int x = 0; x < width; x += Fragments.CAPACITY) {
            int count = Math.min(Fragments.CAPACITY, width - x);
            int start = frame.rowStart(y) + x;
            kernels.inversePaletteCells(rows.rgb(), rows.rowStart(y) + x, x, y, count, gain, offsets);
            TableLookups.fetch(count, inverse.subcolors(), offsets, frame.indices(), start);
            if (TableLookups.contains(frame.indices(), start, count, inverse.unknown())) {
                fill(inverse, count, frame.indices(), start);
            }
        }
    }

    private void fill(InversePalette inverse, int count, byte[] indices, int start) {
        for (int i = 0; i < count; i++) {
            indices[start + i] = inverse.subcolor(offsets[i]);
        }
    }
}
