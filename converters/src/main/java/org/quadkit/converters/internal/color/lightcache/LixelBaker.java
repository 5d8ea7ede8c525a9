package org.quadkit.converters.internal.color.lightcache;

import java.util.function.Supplier;
import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.color.Tints;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.Lightmap;

/** Sums a lightmap's styles, interpolates them in 16 bits, and dithers the result into lixels. */
final class LixelBaker {
    private static final ThreadLocal<LixelBaker> BAKERS = ThreadLocal.withInitial(LixelBaker::new);
    /** A full sample under {@link LightStyles#NORMAL}. */
    private static final int FULL = 255 * LightStyles.NORMAL;
    /** Three 16-bit channels share a {@code long}, each with four bits to spare for the interpolation's weights. */
    private static final int LANE = 21;

    private static final int LANE_MASK = (1 << LANE) - 1;

    private long[] sums = new long[0];
    private long[] row = new long[0];

    private LixelBaker() {}

    /** Each thread reuses its buffers, because flickering light is baked ten times a second. */
    static LixelBaker forThisThread() {
        return BAKERS.get();
    }

    void bake(Lightmap lightmap, int[] styleValues, boolean colored, Supplier<Tints> tints, Lixels lixels) {
        sumStyles(lightmap, styleValues, colored);
        if (row.length < lixels.width()) {
            row = new long[lixels.width()];
        }
        for (int y = 0; y < lixels.height(); y++) {
            interpolateRow(lightmap, lixels.detail(), y);
            if (lixels.argb().length > 0) {
                storeDirect(lixels, y);
            } else if (colored) {
                storeTinted(lixels, y, tints.get());
            } else {
                storeGrey(lixels, y);
            }
        }
    }

    private void sumStyles(Lightmap lightmap, int[] styleValues, boolean colored) {
        int count = lightmap.width() * lightmap.height();
        if (sums.length < count) {
            sums = new long[count];
        }
        for (int i = 0; i < count; i++) {
            long red = sum(lightmap, styleValues, i, 0);
            long green = colored ? sum(lightmap, styleValues, i, 1) : red;
            long blue = colored ? sum(lightmap, styleValues, i, 2) : red;
            long largest = lightmap.overflow() == Lightmap.Overflow.KEEP_HUE ? Math.max(red, Math.max(green, blue)) : 0;
            sums[i] =
                    (limited(red, largest) << (2 * LANE)) | (limited(green, largest) << LANE) | limited(blue, largest);
        }
    }

    private static int sum(Lightmap lightmap, int[] styleValues, int sample, int channel) {
        int perStyle = lightmap.width() * lightmap.height() * lightmap.channels();
        int at = sample * lightmap.channels() + channel;
        int sum = 0;
        for (int style = 0; style < styleValues.length; style++) {
            sum += Byte.toUnsignedInt(lightmap.samples()[style * perStyle + at]) * styleValues[style];
        }
        return sum;
    }

    private static long limited(long sum, long largest) {
        return largest > FULL ? sum * FULL / largest : Math.min(FULL, sum);
    }

    /** Fills {@code row} with sixteen times the light of each lixel, whatever the detail. */
    private void interpolateRow(Lightmap lightmap, int detail, int y) {
        int width = lightmap.width();
        int coarseness = LightCache.FINEST - detail;
        int down = (y << coarseness) & 3;
        int above = (y >> detail) * width;
        int below = down == 0 ? above : above + width;
        long left = sums[above] * (4 - down) + sums[below] * down;
        int x = 0;
        for (int sample = 1; sample < width; sample++) {
            long right = sums[above + sample] * (4 - down) + sums[below + sample] * down;
            for (int across = 0; across < 4; across += 1 << coarseness) {
                row[x++] = left * (4 - across) + right * across;
            }
            left = right;
        }
        row[x] = 4 * left;
    }

    private void storeGrey(Lixels lixels, int y) {
        for (int x = 0; x < lixels.width(); x++) {
            lixels.light()[y * lixels.width() + x] = level(channel(x, 0), Bayer.of4x4(x, y));
        }
    }

    private void storeTinted(Lixels lixels, int y, Tints tints) {
        for (int x = 0; x < lixels.width(); x++) {
            int red = channel(x, 2);
            int green = channel(x, 1);
            int blue = channel(x, 0);
            int level = level(Math.max(red, Math.max(green, blue)), Bayer.of4x4(x, y)) & 0xff;
            int tint = tints.code(red >> 6, green >> 6, blue >> 6, Bayer.of4x4(x + 1, y), Bayer.of4x4(y, x + 1));
            lixels.tinted()[y * lixels.width() + x] = (char) ((tint << 8) | level);
        }
    }

    private void storeDirect(Lixels lixels, int y) {
        for (int x = 0; x < lixels.width(); x++) {
            int threshold = 16 * Bayer.of4x4(x, y) + 8;
            lixels.argb()[y * lixels.width() + x] = 0xff000000
                    | Srgb.pack(
                            (channel(x, 2) + threshold) >> 8,
                            (channel(x, 1) + threshold) >> 8,
                            (channel(x, 0) + threshold) >> 8);
        }
    }

    private int channel(int x, int lane) {
        return ((int) (row[x] >> (lane * LANE)) & LANE_MASK) >> 4;
    }

    private static byte level(int light, int threshold) {
        // Rescales by 256/255: double brightness is 255 in a lightmap, but 256 in the shade map.
        return (byte) Math.min(Lixels.BRIGHTEST, (light + (light >> 8) + 16 * threshold + 8) >> 8);
    }
}
