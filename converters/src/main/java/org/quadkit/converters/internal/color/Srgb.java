package org.quadkit.converters.internal.color;

import java.util.Arrays;

/** Conversions from 8-bit sRGB to linear light, in which the eye averages a dither pattern, and on to CIELAB. */
public final class Srgb {
    /** Full brightness in linear light: enough steps to keep the darkest sRGB values apart. */
    public static final int LINEAR_MAX = (1 << 14) - 1;

    /** The matrix from linear RGB to XYZ, by rows, normalized to the white point. */
    private static final float[] TO_XYZ = {
        0.43395f, 0.37621f, 0.18984f, 0.21267f, 0.71515f, 0.07218f, 0.01776f, 0.10947f, 0.87277f
    };

    private static final int[] LINEAR = new int[256];
    private static final byte[] ENCODED = new byte[LINEAR_MAX + 1];
    private static final float[] LAB_CURVE = new float[LINEAR_MAX + 2];

    static {
        for (int i = 0; i < LINEAR.length; i++) {
            double value = i / 255.0;
            double linear = value <= 0.04045 ? value / 12.92 : StrictMath.pow((value + 0.055) / 1.055, 2.4);
            LINEAR[i] = (int) Math.round(linear * LINEAR_MAX);
        }
        int nearest = 0;
        for (int i = 0; i < ENCODED.length; i++) {
            if (nearest < 255 && 2 * i > LINEAR[nearest] + LINEAR[nearest + 1]) {
                nearest++;
            }
            ENCODED[i] = (byte) nearest;
        }
        double knee = 6.0 / 29;
        for (int i = 0; i < LAB_CURVE.length; i++) {
            double value = (double) i / LINEAR_MAX;
            LAB_CURVE[i] = (float)
                    (value > knee * knee * knee ? StrictMath.cbrt(value) : value / (3 * knee * knee) + 4.0 / 29);
        }
    }

    private Srgb() {}

    /** The colour some quarters of the way from one to the other, in linear light. */
    public static int mix(int from, int to, int quarters) {
        int mixed = 0;
        for (int channel = 0; channel < 3; channel++) {
            int sum = (4 - quarters) * toLinear(channel(from, channel)) + quarters * toLinear(channel(to, channel));
            mixed = (mixed << 8) | fromLinear((sum + 2) / 4);
        }
        return mixed;
    }

    public static int red(int rgb) {
        return (rgb >> 16) & 0xff;
    }

    public static int green(int rgb) {
        return (rgb >> 8) & 0xff;
    }

    public static int blue(int rgb) {
        return rgb & 0xff;
    }

    /** Channel 0 is red, 1 green and 2 blue. */
    public static int channel(int rgb, int channel) {
        return (rgb >> (16 - 8 * channel)) & 0xff;
    }

    public static int pack(int red, int green, int blue) {
        return (red << 16) | (green << 8) | blue;
    }

    public static int toLinear(int encoded) {
        return LINEAR[encoded];
    }

    /** For a value between whole sRGB steps, which is clamped to 0..255. */
    static int toLinear(float encoded) {
        if (encoded >= 255) {
            return LINEAR_MAX;
        }
        if (encoded <= 0) {
            return 0;
        }
        int step = (int) encoded;
        return LINEAR[step] + (int) ((LINEAR[step + 1] - LINEAR[step]) * (encoded - step) + 0.5f);
    }

    public static int fromLinear(int linear) {
        return Byte.toUnsignedInt(ENCODED[clampLinear(linear)]);
    }

    static int clampLinear(int linear) {
        return Math.max(0, Math.min(LINEAR_MAX, linear));
    }

    /** Relative luminance (Rec. 709 weights), not normalized: for comparing colours. */
    public static int luminance(int rgb) {
        return 54 * LINEAR[red(rgb)] + 183 * LINEAR[green(rgb)] + 19 * LINEAR[blue(rgb)];
    }

    /** Writes L, a and b of a colour in linear light to {@code lab}, from {@code at}. */
    static void toLab(int red, int green, int blue, float[] lab, int at) {
        float x = curve(TO_XYZ[0] * red + TO_XYZ[1] * green + TO_XYZ[2] * blue);
        float y = curve(TO_XYZ[3] * red + TO_XYZ[4] * green + TO_XYZ[5] * blue);
        float z = curve(TO_XYZ[6] * red + TO_XYZ[7] * green + TO_XYZ[8] * blue);
        lab[at] = 116 * y - 16;
        lab[at + 1] = 500 * (x - y);
        lab[at + 2] = 200 * (y - z);
    }

    /** Writes the Jacobian of CIELAB with respect to linear RGB at a colour: three rows of three. */
    static void labJacobian(int red, int green, int blue, float lightnessWeight, float[] jacobian) {
        float x = slope(TO_XYZ[0] * red + TO_XYZ[1] * green + TO_XYZ[2] * blue);
        float y = slope(TO_XYZ[3] * red + TO_XYZ[4] * green + TO_XYZ[5] * blue);
        float z = slope(TO_XYZ[6] * red + TO_XYZ[7] * green + TO_XYZ[8] * blue);
        for (int channel = 0; channel < 3; channel++) {
            jacobian[channel] = lightnessWeight * 116 * y * TO_XYZ[3 + channel];
            jacobian[3 + channel] = 500 * (x * TO_XYZ[channel] - y * TO_XYZ[3 + channel]);
            jacobian[6 + channel] = 200 * (y * TO_XYZ[3 + channel] - z * TO_XYZ[6 + channel]);
        }
    }

    /** The same for the sRGB encoding, whose Jacobian is diagonal. */
    static void encodingJacobian(int red, int green, int blue, float[] jacobian) {
        Arrays.fill(jacobian, 0);
        jacobian[0] = encodingSlope(red);
        jacobian[4] = encodingSlope(green);
        jacobian[8] = encodingSlope(blue);
    }

    private static float encodingSlope(int linear) {
        int low = Math.max(0, fromLinear(linear) - 2);
        int high = Math.min(255, fromLinear(linear) + 2);
        return (float) (high - low) / (LINEAR[high] - LINEAR[low]);
    }

    private static float slope(float linear) {
        int step = Math.min((int) linear, LINEAR_MAX);
        return LAB_CURVE[step + 1] - LAB_CURVE[step];
    }

    private static float curve(float linear) {
        int step = Math.min((int) linear, LINEAR_MAX);
        return LAB_CURVE[step] + (LAB_CURVE[step + 1] - LAB_CURVE[step]) * (linear - step);
    }
}
