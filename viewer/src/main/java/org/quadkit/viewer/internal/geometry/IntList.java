package org.quadkit.viewer.internal.geometry;

import java.util.Arrays;

/** A growing list of {@code int}s that is emptied and refilled without garbage. */
public final class IntList {
    private int[] values = new int[16];
    private int size;

    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    public void add(int first, int second, int third, int fourth) {
        if (size + 4 > values.length) {
            values = Arrays.copyOf(values, 2 * values.length);
        }
        values[size] = first;
        values[size + 1] = second;
        values[size + 2] = third;
        values[size + 3] = fourth;
        size += 4;
    }

    public int get(int index) {
        return values[index];
    }

    public void set(int index, int value) {
        values[index] = value;
    }

    public int size() {
        return size;
    }

    public void clear() {
        size = 0;
    }

    public void truncate(int newSize) {
        size = newSize;
    }

    int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
