package org.quadkit.formats.bsp;

import com.google.common.primitives.ImmutableIntArray;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable array of {@code int}, such as a lump of indices. Two are equal if their values are. */
public final class IntArray {
    private final ImmutableIntArray values;

    private IntArray(ImmutableIntArray values) {
        this.values = values;
    }

    /** Copies the values. */
    public static IntArray of(int... values) {
        return new IntArray(ImmutableIntArray.copyOf(values));
    }

    /** Copies the values, in the collection's order. */
    public static IntArray copyOf(Collection<Integer> values) {
        return new IntArray(ImmutableIntArray.copyOf(values));
    }

    /** The number of values. */
    public int length() {
        return values.length();
    }

    /** Whether it has no values. */
    public boolean isEmpty() {
        return values.isEmpty();
    }

    /** Throws {@link IndexOutOfBoundsException} unless the index is from 0 to below {@link #length}. */
    public int get(int index) {
        return values.get(index);
    }

    /** The values from {@code from} to just before {@code to}, without a copy. */
    public IntArray subArray(int from, int to) {
        return new IntArray(values.subArray(from, to));
    }

    /** The values in order. */
    public IntStream stream() {
        return values.stream();
    }

    /** A copy of the values. */
    public int[] toArray() {
        return values.toArray();
    }

    /** The values as an immutable list. */
    public List<Integer> asList() {
        return values.asList();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof IntArray array && values.equals(array.values);
    }

    @Override
    public int hashCode() {
        return values.hashCode();
    }

    @Override
    public String toString() {
        return values.toString();
    }
}
