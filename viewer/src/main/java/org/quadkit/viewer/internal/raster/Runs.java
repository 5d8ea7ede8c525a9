package org.quadkit.viewer.internal.raster;

import org.quadkit.viewer.internal.geometry.IntList;

/** A list of runs of pixels that do not overlap. */
public final class Runs implements RunSink {
    private final IntList values = new IntList();

    @Override
    public void add(int y, int from, int to) {
        values.add(y);
        values.add(from);
        values.add(to);
    }

    public void clear() {
        values.clear();
    }

    public int size() {
        return values.size() / 3;
    }

    public int y(int run) {
        return values.get(3 * run);
    }

    public int from(int run) {
        return values.get(3 * run + 1);
    }

    public int to(int run) {
        return values.get(3 * run + 2);
    }

    public int length(int run) {
        return to(run) - from(run);
    }
}
