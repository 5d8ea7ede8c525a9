package org.quadkit.viewer.internal.shade;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Argb;
import org.quadkit.converters.internal.color.TrueTexture;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.Kernels;

/** Multiplies the texels of a {@link TexelRegion} by its lightmap, bilinearly interpolated, a row at a time. */
final class SurfaceLighter {
    private static final int NO_LINE = -2;

    private final int[] texels = new int[Fragments.LENGTH];
    private final int[] light = new int[Fragments.LENGTH];

    /** The lines of samples on either side of the row, each stretched to a colour for every column. */
    private int[] above = new int[Fragments.LENGTH];

    private int[] below = new int[Fragments.LENGTH];
    private int lineAbove;

    private @Nullable Job job;

    private record Job(TexelRegion region, TrueTexture texture, Lixels samples, int gain) {}

    void start(TexelRegion region, TrueTexture texture, Lixels samples, int gain) {
        job = new Job(region, texture, samples, gain);
        lineAbove = NO_LINE;
    }

    /** Writes a row from {@code start} on, and up to a vector past its end. */
    void lightRow(Kernels kernels, int y, int[] out, int start) {
        Job now = requireNonNull(job);
        TexelRegion region = now.region;
        int lastLine = (region.isTransposed() ? now.samples.width() : now.samples.height()) - 1;
        int position = Math.max(0, Math.min(lastLine << 8, (int)
                (256 * (region.down().start() + y * region.down().step()))));
        int line = position >> 8;
        if (line != lineAbove) {
            int[] spare = above;
            above = below;
            below = spare;
            if (line != lineAbove + 1) {
                stretch(region, now.samples, line, above);
            }
            stretch(region, now.samples, Math.min(lastLine, line + 1), below);
            lineAbove = line;
        }
        kernels.lerp(region.width(), above, below, position & 0xff, light);
        repeat(now.texture, region.left(), region.top() + y, region.width());
        kernels.light(region.width(), texels, light, now.gain, out, start);
    }

    private static void stretch(TexelRegion region, Lixels samples, int line, int[] out) {
        int stride = region.isTransposed() ? samples.width() : 1;
        int first = region.isTransposed() ? line : line * samples.width();
        int last = (region.isTransposed() ? samples.height() : samples.width()) - 1;
        int[] argb = samples.argb();
        int start = (int) (region.across().start() * 65536);
        int step = (int) (region.across().step() * 65536);
        for (int x = 0; x < region.width(); x++) {
            int position = Math.max(0, Math.min(last << 8, (start + x * step) >> 8));
            int before = position >> 8;
            out[x] = Argb.lerp(
                    argb[first + before * stride], argb[first + Math.min(last, before + 1) * stride], position & 0xff);
        }
    }

    private void repeat(TrueTexture texture, int left, int y, int count) {
        int width = texture.layout().width();
        int row = Math.floorMod(y, texture.layout().height()) * width;
        for (int x = 0, from = Math.floorMod(left, width); x < count; x += width - from, from = 0) {
            System.arraycopy(texture.argb(), row + from, texels, x, Math.min(width - from, count - x));
        }
    }
}
