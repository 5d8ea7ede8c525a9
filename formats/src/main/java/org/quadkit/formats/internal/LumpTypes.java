package org.quadkit.formats.internal;

/** The type bytes in a WAD's directory. */
public final class LumpTypes {
    public static final int NONE = 0;

    /** In a WAD3 this marks a spray, which is laid out as a texture. */
    public static final int PALETTE = 0x40;

    public static final int PICTURE = 0x42;
    public static final int HALF_LIFE_MIPTEX = 0x43;
    public static final int QUAKE_MIPTEX = 0x44;
    public static final int FONT = 0x46;

    private LumpTypes() {}
}
