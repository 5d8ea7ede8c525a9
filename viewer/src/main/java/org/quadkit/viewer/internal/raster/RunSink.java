package org.quadkit.viewer.internal.raster;

/** Takes runs of pixels. */
public interface RunSink {
    /** The pixels of row {@code y} from {@code from} up to {@code to}. */
    void add(int y, int from, int to);
}
