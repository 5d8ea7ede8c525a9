package org.quadkit.viewer.internal.frame;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.Srgb;

/** Blends one colour over a whole picture, as the engines do under a liquid. */
public final class ViewTint {
    private ViewTint() {}

    /** From a colour to the tinted one. The tint is {@code 0xAARRGGBB}. */
    public static IntUnaryOperator of(int tint) {
        int alpha = tint >>> 24;
        if (alpha == 0) {
            return IntUnaryOperator.identity();
        }
        int[] red = ramp(Srgb.red(tint), alpha);
        int[] green = ramp(Srgb.green(tint), alpha);
        int[] blue = ramp(Srgb.blue(tint), alpha);
        return rgb -> Srgb.pack(red[Srgb.red(rgb)], green[Srgb.green(rgb)], blue[Srgb.blue(rgb)]);
    }

    /** Changes and returns {@code colors}, which are a palette or a frame's pixels. */
    public static int[] apply(int tint, int[] colors) {
        if (tint != 0) {
            IntUnaryOperator tinted = of(tint);
            Arrays.setAll(colors, at -> tinted.applyAsInt(colors[at]));
        }
        return colors;
    }

    private static int[] ramp(int toward, int alpha) {
        return IntStream.range(0, 256)
                .map(level -> (level * (255 - alpha) + toward * alpha + 127) / 255)
                .toArray();
    }
}
