package org.quadkit.viewer.internal.shade;

import com.google.common.primitives.Doubles;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.viewer.internal.kernel.Fragments;

/**
 * The rectangle of texels that a surface shows, for a surface whose lightmap is aligned with its texture.
 *
 * @param left with {@code top}, its first texel, counted through all repeats
 * @param isTransposed whether the texture's columns run along the lightmap's rows
 * @param across where in the lightmap each column lies, as {@code down} says for each row
 */
record TexelRegion(int left, int top, int width, int height, boolean isTransposed, Axis across, Axis down) {
    static final int MAX_SIZE = 1 << 18;

    /** How far the light may be misplaced, in samples. */
    private static final double TOLERANCE = 1.0 / 16;

    /** Beyond this a float no longer tells sixteenths of a texel apart. */
    private static final int FARTHEST = 1 << 19;

    /** The centre of texel {@code i} of the region lies at sample {@code start + i * step}. */
    record Axis(double start, double step) {}

    int size() {
        return width * height;
    }

    /** Null if it is too large, or its light is laid out in another way. */
    static @Nullable TexelRegion of(Mesh mesh, Lightmap.Mapping mapping, MipLayout layout) {
        double[] s = attribute(mesh, Mesh.TEXTURE, layout.width(), 0);
        double[] t = attribute(mesh, Mesh.TEXTURE + 1, layout.height(), 0);
        double[] u = attribute(mesh, Mesh.LIGHT, mapping.scaleS(), mapping.offsetS());
        double[] v = attribute(mesh, Mesh.LIGHT + 1, mapping.scaleT(), mapping.offsetT());
        // Dithering reaches half a texel past an edge.
        double left = Math.floor(Doubles.min(s) - 0.5);
        double top = Math.floor(Doubles.min(t) - 0.5);
        double width = Math.ceil(Doubles.max(s) + 0.5) - left;
        double height = Math.ceil(Doubles.max(t) + 0.5) - top;
        if (!(width * height <= MAX_SIZE && width <= Fragments.CAPACITY && Math.abs(left) + Math.abs(top) < FARTHEST)) {
            return null;
        }
        boolean isTransposed = fit(s, u, left) == null || fit(t, v, top) == null;
        Axis across = fit(s, isTransposed ? v : u, left);
        Axis down = fit(t, isTransposed ? u : v, top);
        return across == null || down == null
                ? null
                : new TexelRegion((int) left, (int) top, (int) width, (int) height, isTransposed, across, down);
    }

    private static double[] attribute(Mesh mesh, int offset, double scale, double shift) {
        double[] values = new double[mesh.vertexCount()];
        for (int vertex = 0; vertex < values.length; vertex++) {
            values[vertex] = mesh.vertices()[vertex * Mesh.STRIDE + offset] * scale + shift;
        }
        return values;
    }

    /** The line through the two outermost vertices, if all the others lie on it. */
    private static @Nullable Axis fit(double[] texels, double[] samples, double first) {
        int low = 0;
        int high = 0;
        for (int vertex = 1; vertex < texels.length; vertex++) {
            low = texels[vertex] < texels[low] ? vertex : low;
            high = texels[vertex] > texels[high] ? vertex : high;
        }
        double step = (samples[high] - samples[low]) / (texels[high] - texels[low]);
        for (int vertex = 0; vertex < texels.length; vertex++) {
            if (!(Math.abs(samples[low] + step * (texels[vertex] - texels[low]) - samples[vertex]) <= TOLERANCE)) {
                return null;
            }
        }
        // Light that is finer than the texels would be lost.
        return Math.abs(step) > 0.5 ? null : new Axis(samples[low] + step * (first + 0.5 - texels[low]), step);
    }
}
