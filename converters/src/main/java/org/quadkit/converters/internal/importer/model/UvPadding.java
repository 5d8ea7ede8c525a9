package org.quadkit.converters.internal.importer.model;

import com.google.common.primitives.Doubles;
import java.util.Arrays;
import java.util.BitSet;
import org.quadkit.converters.internal.scene.Mesh;

/** UV padding: dilates a skin's used texels over the unused ones, so that these never bleed in through filters or mips. */
final class UvPadding {
    /** How often the triangles' boxes may cover a skin before it simply counts as all used. */
    private static final long MAX_OVERDRAW = 256;

    private static final int UNREACHED = -1;

    private UvPadding() {}

    /** The texels that the mesh's triangles touch. */
    static BitSet used(Mesh mesh, int width, int height) {
        BitSet used = new BitSet();
        long budget = MAX_OVERDRAW * width * height;
        double[] x = new double[3];
        double[] y = new double[3];
        for (int at = 0; at < mesh.corners().length && budget >= 0; at += 3) {
            for (int i = 0; i < 3; i++) {
                int start = mesh.corners()[at + i] * Mesh.STRIDE + Mesh.TEXTURE;
                x[i] = Math.max(0, Math.min(width, mesh.vertices()[start] * (double) width));
                y[i] = Math.max(0, Math.min(height, mesh.vertices()[start + 1] * (double) height));
            }
            budget -= mark(x, y, width, height, used);
        }
        if (budget < 0) {
            used.set(0, width * height);
        }
        return used;
    }

    /** For each texel, the nearest of the {@code kept}; itself if none is. */
    static int[] nearest(BitSet kept, int width, int height) {
        int[] source = new int[width * height];
        Arrays.fill(source, UNREACHED);
        int[] queue = new int[source.length];
        int end = 0;
        for (int from = kept.nextSetBit(0), to; from >= 0; from = kept.nextSetBit(to)) {
            to = kept.nextClearBit(from);
            for (int texel = from; texel < to; texel++) {
                source[texel] = texel;
                queue[end++] = texel;
            }
        }
        if (end == 0) {
            Arrays.setAll(source, texel -> texel);
        }
        for (int next = 0; next < end; next++) {
            int texel = queue[next];
            int column = texel % width;
            if (column > 0 && source[texel - 1] == UNREACHED) {
                source[texel - 1] = source[texel];
                queue[end++] = texel - 1;
            }
            if (column < width - 1 && source[texel + 1] == UNREACHED) {
                source[texel + 1] = source[texel];
                queue[end++] = texel + 1;
            }
            if (texel >= width && source[texel - width] == UNREACHED) {
                source[texel - width] = source[texel];
                queue[end++] = texel - width;
            }
            if (texel + width < source.length && source[texel + width] == UNREACHED) {
                source[texel + width] = source[texel];
                queue[end++] = texel + width;
            }
        }
        return source;
    }

    /** Returns how many texels were tried. */
    private static int mark(double[] x, double[] y, int width, int height, BitSet used) {
        int left = Math.min(width - 1, (int) Doubles.min(x));
        int top = Math.min(height - 1, (int) Doubles.min(y));
        int right = Math.max(left + 1, (int) Math.ceil(Doubles.max(x)));
        int bottom = Math.max(top + 1, (int) Math.ceil(Doubles.max(y)));
        double winding = (x[1] - x[0]) * (y[2] - y[0]) >= (y[1] - y[0]) * (x[2] - x[0]) ? 1 : -1;
        for (int row = top; row < bottom; row++) {
            for (int column = left; column < right; column++) {
                if (touches(x, y, winding, column + 0.5, row + 0.5)) {
                    used.set(row * width + column);
                }
            }
        }
        return (right - left) * (bottom - top);
    }

    private static boolean touches(double[] x, double[] y, double winding, double middleX, double middleY) {
        for (int i = 0; i < 3; i++) {
            double across = x[(i + 1) % 3] - x[i];
            double down = y[(i + 1) % 3] - y[i];
            double inside = winding * (across * (middleY - y[i]) - down * (middleX - x[i]));
            if (inside < -(Math.abs(across) + Math.abs(down)) / 2) {
                return false;
            }
        }
        return true;
    }
}
