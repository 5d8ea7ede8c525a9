package org.quadkit.viewer.internal.shade;

import com.google.common.base.Suppliers;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.CellSpacing;
import org.quadkit.converters.internal.color.InversePalette;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.viewer.internal.geometry.Projection;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;

/**
 * The pixels of an 8-bit band that are kept in true colour until they are resolved. They are quantized to the palette
 * once, however many layers are blended over them, and until then keep their overbright range.
 */
final class DeferredColorBuffer {
    /** Equals no colour. */
    private static final int NO_COLOR = -1;

    private final SceneColors sceneColors;
    private final int gain;
    /** The palette before the frame's gain. */
    private final Supplier<int[]> palette;
    /**
     * The palette, for detecting unchanged pixels. The transparent index marks a pixel that has no index yet, and
     * matches no colour.
     */
    private final Supplier<int[]> unchanged;

    private final BitSet[] deferred =
            Stream.generate(BitSet::new).limit(Projection.BAND_ROWS).toArray(BitSet[]::new);
    private final int[] offsets = new int[Fragments.LENGTH];
    private int[] colors = {};

    DeferredColorBuffer(SceneColors sceneColors, int gain) {

        this.sceneColors = sceneColors;
        this.gain = gain;
        palette = Suppliers.memoize(() -> Arrays.stream(sceneColors.palette().rgb())
                .map(rgb -> gain == 1 ? rgb : Argb.lerp(0, rgb, 128))
                .toArray());
        unchanged = Suppliers.memoize(() -> {
            int[] rgb = palette.get().clone();
            rgb[sceneColors.palette().transparent()] = NO_COLOR;
            return rgb;
        });
    }

    /** Reads a run's colours, deferred or indexed, into {@code out} from {@code at}. */
    void load(RenderTarget target, int y, int from, int to, int[] out, int at) {
        BitSet row = deferred[y % Projection.BAND_ROWS];
        byte[] indices = target.indices();
        int[] rgb = palette.get();
        for (int x = from; x < to; ) {
            int start = nextDeferred(row, x, to);
            for (int frame = y * target.width(); x < start; x++) {
                out[at + x - from] = rgb[indices[frame + x] & 0xff];
            }
            x = start < to ? Math.min(to, row.nextClearBit(start)) : to;
            if (start < x) {
                System.arraycopy(colors, offset(target, y, start), out, at + start - from, x - start);
            }
        }
    }

    /** Defers a run's colours; {@code replacesFrame} if they do not depend on what the frame held. */
    void store(RenderTarget target, int y, int from, int to, int[] values, int at, boolean replacesFrame) {
        if (colors.length < Projection.BAND_ROWS * target.width() + Fragments.LENGTH) {
            colors = new int[Projection.BAND_ROWS * target.width() + Fragments.LENGTH];
        }
        System.arraycopy(values, at, colors, offset(target, y, from), to - from);
        deferred[y % Projection.BAND_ROWS].set(from, to);
        if (replacesFrame) {
            int frame = y * target.width();
            Arrays.fill(target.indices(), frame + from, frame + to, (byte)
                    sceneColors.palette().transparent());
        }
    }

    /** Quantizes a run's deferred pixels to palette indices. */
    void resolve(Kernels kernels, RenderTarget target, int y, int from, int to) {
        BitSet row = deferred[y % Projection.BAND_ROWS];
        for (int x = nextDeferred(row, from, to); x < to; ) {
            int end = Math.min(Math.min(to, x + Fragments.CAPACITY), row.nextClearBit(x));
            InversePalette inverse = sceneColors.maps().blendInverse();
            int start = offset(target, y, x);
            kernels.inversePaletteCells(colors, start, x, y, end - x, gain, CellSpacing.EVEN, offsets);
            quantize(start, end - x, inverse, target.indices(), y * target.width() + x);
            row.clear(x, end);
            x = nextDeferred(row, end, to);
        }
    }

    private void quantize(int start, int count, InversePalette inverse, byte[] indices, int frame) {
        int[] rgb = unchanged.get();
        for (int i = 0; i < count; i++) {
            // Keep the index of a pixel that blending did not change, or the new dither would reveal the layer's
            // outline.
            if ((colors[start + i] & 0xffffff) != rgb[indices[frame + i] & 0xff]) {
                indices[frame + i] = inverse.subcolor(offsets[i]);
            }
        }
    }

    private static int nextDeferred(BitSet row, int from, int to) {
        int next = row.nextSetBit(from);
        return next < 0 ? to : Math.min(to, next);
    }

    private static int offset(RenderTarget target, int y, int x) {
        return y % Projection.BAND_ROWS * target.width() + x;
    }
}
