package org.quadkit.converters.internal.color;

/** Finds the palette index that looks most like a colour, among those allowed. */
public final class NearestIndex {
    private final int[] allowed;
    private final LabSearch search;

    /** {@code allowed} must not be empty. */
    public NearestIndex(int[] rgb, int[] allowed) {
        this.allowed = allowed.clone();
        float[] points = new float[3 * allowed.length];
        for (int i = 0; i < allowed.length; i++) {
            toLab(rgb[allowed[i]], points, 3 * i);
        }
        search = new LabSearch(points);
    }

    public int of(int rgb) {
        float[] lab = new float[3];
        toLab(rgb, lab, 0);
        return allowed[search.nearest(lab, 0)];
    }

    private static void toLab(int rgb, float[] lab, int at) {
        Srgb.toLab(
                Srgb.toLinear(Srgb.red(rgb)), Srgb.toLinear(Srgb.green(rgb)), Srgb.toLinear(Srgb.blue(rgb)), lab, at);
    }
}
