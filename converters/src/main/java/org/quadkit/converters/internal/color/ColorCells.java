package org.quadkit.converters.internal.color;

/** Divides the colour cube into 64 cells a side, finer in the dark, where these games' palettes are dense. */
final class ColorCells {
    static final int BITS = 6;
    static final int SIDE = 1 << BITS;
    static final int COUNT = SIDE * SIDE * SIDE;

    /** Each cell's centre along an axis, in sRGB: a step of 1.5 at black that grows evenly to 6.6 at white. */
    private static final float[] CENTRES = new float[SIDE];

    private static final byte[] OF_LINEAR = new byte[Srgb.LINEAR_MAX + 1];

    static {
        for (int cell = 0; cell < SIDE; cell++) {
            float along = cell / (SIDE - 1f);
            CENTRES[cell] = 255 * along * (0.37f + 0.63f * along);
        }
        int cell = 0;
        for (int linear = 0; linear < OF_LINEAR.length; linear++) {
            if (cell < SIDE - 1 && linear > Srgb.toLinear((CENTRES[cell] + CENTRES[cell + 1]) / 2)) {
                cell++;
            }
            OF_LINEAR[linear] = (byte) cell;
        }
    }

    private ColorCells() {}

    /** The cell of a colour in linear light, whose channels must be in range. */
    static int of(int red, int green, int blue) {
        return (OF_LINEAR[red] << (2 * BITS)) | (OF_LINEAR[green] << BITS) | OF_LINEAR[blue];
    }

    /** One channel of a cell's centre, in linear light. */
    static int centre(int cell, int channel) {
        return Srgb.toLinear(CENTRES[(cell >> ((2 - channel) * BITS)) & (SIDE - 1)]);
    }
}
