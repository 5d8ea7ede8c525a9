package org.quadkit.formats.bsp.quake;

/** What fills a leaf, as {@link QuakeBsp.Leaf#contents} and the negative children of clip nodes give it. */
public final class Contents {
    /** Air. */
    public static final int EMPTY = -1;
    /** A wall, or the void round the map. */
    public static final int SOLID = -2;
    /** Water, and the inside of a teleporter's brush. */
    public static final int WATER = -3;
    /** Slime. */
    public static final int SLIME = -4;
    /** Lava. */
    public static final int LAVA = -5;
    /** The inside of a sky brush. */
    public static final int SKY = -6;

    /** Compilers and later engines add a few kinds, such as currents and ladders. */
    static final int LOWEST = -32;

    private Contents() {}
}
