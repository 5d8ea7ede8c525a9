package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.Stream;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.InversePalette;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;

/**
 * The pixels of an 8-bit band that are held in true colour for now. They land on the palette once, however many
 * layers are blended over them, and until then keep light that is brighter than white.
 */
final class DeferredColorBuffer {
    /** Equals no colour. */
    private static final int NO_COLOR = -1;

    private final SceneColors sceneColors;
    private final int gain;
    /** The palette before the frame's gain. */
    private final int[] palette;
    /** The same for comparing: the hole's index marks a pixel that has had no index yet. */
    private final int[] unchanged;

    private final BitSet[] held =
            Stream.generate(BitSet::new).limit(Projection.BAND_ROWS).toArray(BitSet[]::new);
    private final int[] places = new int[Fragments.LENGTH];
    private int[] colors = {};

    DeferredColorBuffer(SceneColors sceneColors, int gain) {

        this.sceneColors = sceneColors;
        this.gain = gain;
        palette = Arrays.stream(sceneColors.palette().rgb())
                .map(rgb -> gain == 1 ? rgb : Argb.lerp(0, rgb, 128))
                .toArray();
        unchanged = palette.clone();
        unchanged[sceneColors.palette().transparent()] = NO_COLOR;
    }

    /** Reads a run's colours, whichever way they are held, to {@code out} from {@code at}. */
    void load(RenderTarget target, int y, int from, int to, int[] out, int at) {
        BitSet row = held[y % Projection.BAND_ROWS];
        byte[] indices = target.indices();
        for (int x = from; x < to; ) {
            int start = nextHeld(row, x, to);
            for (int frame = y * target.width(); x < start; x++) {
                out[at + x - from] = palette[indices[frame + x] & 0xff];
            }
            x = start < to ? Math.min(to, row.nextClearBit(start)) : to;
            if (start < x) {
                System.arraycopy(colors, place(target, y, start), out, at + start - from, x - start);
            }
        }
    }

    /** Holds a run's colours; {@code afresh} if they owe nothing to the frame. */
    void store(RenderTarget target, int y, int from, int to, int[] values, int at, boolean afresh) {
        if (colors.length < Projection.BAND_ROWS * target.width() + Fragments.LENGTH) {
            colors = new int[Projection.BAND_ROWS * target.width() + Fragments.LENGTH];
        }
        System.arraycopy(values, at, colors, place(target, y, from), to - from);
        held[y % Projection.BAND_ROWS].set(from, to);
        if (afresh) {
            int frame = y * target.width();
            Arrays.fill(target.indices(), frame + from, frame + to, (byte)
                    sceneColors.palette().transparent());
        }
    }

    /** Turns what is held of a run into indices. */
    void settle(Kernels kernels, RenderTarget target, int y, int from, int to) {
        BitSet row = held[y % Projection.BAND_ROWS];
        for (int x = nextHeld(row, from, to); x < to; ) {
            int end = Math.min(Math.min(to, x + Fragments.CAPACITY), row.nextClearBit(x));
            InversePalette inverse = sceneColors.maps().inverse();
            int start = place(target, y, x);
            kernels.colorCells(colors, start, x, y, end - x, gain, places);
            while (!reduce(start, end - x, inverse.cells(), target.indices(), y * target.width() + x)) {
                for (int i = 0; i < end - x; i++) {
                    inverse.fill(places[i] >>> Kernels.CELL_SHIFT);
                }
            }
            row.clear(x, end);
            x = nextHeld(row, end, to);
        }
    }

    /** Returns whether every cell was known. A pixel of an unknown one is left as it is. */
    private boolean reduce(int start, int count, int[] cells, byte[] indices, int frame) {
        boolean complete = true;
        for (int i = 0; i < count; i++) {
            // Where the layers changed nothing, their outline must not show as a change in the dither.
            if ((colors[start + i] & 0xffffff) != unchanged[indices[frame + i] & 0xff]) {
                int place = places[i];
                int stored = cells[place >>> Kernels.CELL_SHIFT];
                if (stored == InversePalette.UNKNOWN) {
                    complete = false;
                } else {
                    indices[frame + i] = (byte) ((stored ^ InversePalette.MASK) >>> place);
                }
            }
        }
        return complete;
    }

    private static int nextHeld(BitSet row, int from, int to) {
        int next = row.nextSetBit(from);
        return next < 0 ? to : Math.min(to, next);
    }

    private static int place(RenderTarget target, int y, int x) {
        return y % Projection.BAND_ROWS * target.width() + x;
    }
}
