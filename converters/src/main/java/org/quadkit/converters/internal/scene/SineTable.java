package org.quadkit.converters.internal.scene;

/**
 * Sine and cosine by an interpolated table, with angles in turns (1 is 360 degrees). Fast, and unlike {@link Math#sin}
 * the same on every machine.
 */
public final class SineTable {
    private static final int STEPS = 4096;
    private static final float[] SINES = new float[STEPS + 2];

    static {
        for (int i = 0; i < SINES.length; i++) {
            SINES[i] = (float) StrictMath.sin(2 * Math.PI * i / STEPS);
        }
    }

    private SineTable() {}

    public static double sin(double turns) {
        double place = (turns - Math.floor(turns)) * STEPS;
        int step = (int) place;
        return SINES[step] + (SINES[step + 1] - SINES[step]) * (place - step);
    }

    public static double cos(double turns) {
        return sin(turns + 0.25);
    }
}
