package org.quadkit.converters.internal.color;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.stream.IntStream;

/** The palette indices from {@code first} to {@code last}, both included. */
public record IndexRange(int first, int last) {
    public static final IndexRange ALL = new IndexRange(0, QuadPalette.SIZE - 1);

    public IndexRange {
        checkArgument(
                first >= 0 && first <= last && last < QuadPalette.SIZE,
                "a palette range must run upward within 0-255, but is %s-%s",
                first,
                last);
    }

    boolean contains(int index) {
        return index >= first && index <= last;
    }

    int size() {
        return last - first + 1;
    }

    /** The index to reserve for transparency: 255, as in the games, or 0 if the range is only 255. */
    int spareIndex() {
        return first == ALL.last ? 0 : ALL.last;
    }

    int[] without(int index) {
        return IntStream.rangeClosed(first, last).filter(i -> i != index).toArray();
    }
}
