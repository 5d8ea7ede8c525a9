package org.quadkit.converters.internal.color;

/** Four palette indices in an {@code int}: the subcolour for phase 0, the darkest, is the lowest byte. */
public final class Quadricolor {
    public static final int PHASES = 4;

    private Quadricolor() {}

    /** A Quadricolor with the same index in all four phases. */
    public static int solid(int index) {
        return index * 0x01010101;
    }

    public static int subcolor(int quadricolor, int phase) {
        return (quadricolor >>> (8 * phase)) & 0xff;
    }

    /**
     * Puts {@code index} in place of {@code count} subcolours, from the last phase down. The subcolours that stay are
     * those of middling luminance, so that a stippled edge is neither darker nor brighter.
     */
    static int replacing(int quadricolor, int count, int index) {
        int others = solid(index);
        return switch (count) {
            case 0 -> quadricolor;
            case 1 -> (quadricolor & 0xffffff) | (others << 24);
            case 2 -> ((quadricolor >>> 8) & 0xffff) | (others << 16);
            case 3 -> ((quadricolor >>> 8) & 0xff) | (others << 8);
            default -> others;
        };
    }

    /** Writes the four subcolours to {@code table}, {@code stride} apart. */
    public static void spread(int quadricolor, byte[] table, int at, int stride) {
        for (int phase = 0; phase < PHASES; phase++) {
            table[at + phase * stride] = (byte) subcolor(quadricolor, phase);
        }
    }
}
