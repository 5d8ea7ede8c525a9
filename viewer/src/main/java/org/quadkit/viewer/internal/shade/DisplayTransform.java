package org.quadkit.viewer.internal.shade;

import org.quadkit.converters.internal.color.Bayer;
import org.quadkit.converters.internal.color.Srgb;

/** Converts a finished true-colour frame for display: applies the overbright gain, and dithers to the bit depth. */
public final class DisplayTransform {
    /** For each of 16 thresholds and 256 values, the channel as shown, shifted into place. */
    private final int[] red;

    private final int[] green;
    private final int[] blue;

    public DisplayTransform(ShadingOptions.Bits bits, int gain) {
        red = table(bits.red(), gain, 16);
        green = table(bits.green(), gain, 8);
        blue = table(bits.blue(), gain, 0);
    }

    public void finish(RenderTarget target, int top, int bottom) {
        int[] rgb = target.rgb();
        for (int y = top; y < bottom; y++) {
            for (int x = 0, at = y * target.width(); x < target.width(); x++, at++) {
                int row = Bayer.of4x4(x, y) << 8;
                int color = rgb[at];
                rgb[at] = red[row | Srgb.red(color)] | green[row | Srgb.green(color)] | blue[row | Srgb.blue(color)];
            }
        }
    }

    private static int[] table(int bits, int gain, int shift) {
        int top = (1 << bits) - 1;
        int[] table = new int[16 * 256];
        for (int i = 0; i < table.length; i++) {
            int value = Math.min(255, (i & 0xff) * gain);
            int step = value * top / 255;
            int below = (step * 255 + top / 2) / top;
            int above = (Math.min(top, step + 1) * 255 + top / 2) / top;
            // The threshold is compared in linear light, because that is where the eye averages the pattern.
            int past = Srgb.toLinear(value) - Srgb.toLinear(below);
            int between = Srgb.toLinear(above) - Srgb.toLinear(below);
            table[i] = (32 * past > (2 * (i >> 8) + 1) * between ? above : below) << shift;
        }
        return table;
    }
}
