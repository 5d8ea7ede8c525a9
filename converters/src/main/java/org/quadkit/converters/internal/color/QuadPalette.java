package org.quadkit.converters.internal.color;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The 256 colours of a frame, and what each index is for.
 *
 * @param lit the indices that the quantizer may use for ordinary texels
 * @param unlit the fullbright indices, which light does not affect
 * @param transparent the index of a cut-out's holes, or {@link #NO_INDEX}
 */
public record QuadPalette(int[] rgb, int[] lit, int[] unlit, int transparent) {
    public static final int SIZE = 256;
    public static final int NO_INDEX = -1;

    /** A given palette, in which the indices from {@code firstUnlit} up are fullbright. */
    public static QuadPalette given(int[] rgb, IndexRange range, int firstUnlit, boolean needsHoles) {
        int transparent = needsHoles ? range.spareIndex() : NO_INDEX;
        int[] usable = range.without(transparent);
        int[] lit = Arrays.stream(usable).filter(index -> index < firstUnlit).toArray();
        int[] unlit = IntStream.range(firstUnlit, SIZE)
                .filter(index -> index != transparent)
                .toArray();
        return new QuadPalette(rgb, lit.length > 0 ? lit : usable, unlit, transparent);
    }

    /** Every index that may appear in a finished frame. */
    int[] shown() {
        return IntStream.concat(Arrays.stream(lit), Arrays.stream(unlit))
                .distinct()
                .toArray();
    }

    /** Whether light and colour maps must pass {@code index} through as it is. */
    boolean ignoresLight(int index) {
        return index == transparent || Arrays.binarySearch(unlit, index) >= 0;
    }
}
