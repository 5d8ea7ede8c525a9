package org.quadkit.viewer.internal.geometry;

/** A screen, and its distance from the eye in pixels. */
public record Projection(int width, int height, double focal) {
    /** The screen is drawn in bands of this many rows, whatever the number of threads. */
    public static final int BAND_ROWS = 32;

    public static Projection of(int width, int height, double fovDegrees) {
        return new Projection(width, height, width / 2.0 / StrictMath.tan(Math.toRadians(fovDegrees / 2)));
    }

    public int bands() {
        return (height + BAND_ROWS - 1) / BAND_ROWS;
    }
}
