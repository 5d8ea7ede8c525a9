package org.quadkit.viewer;

/** How a frame holds colour. Later versions may add more. */
public enum ColorFormat {
    /** 8-bit palette indices, from Quadricolor textures and colour maps. */
    QUAD,
    /** True colour, from the source pictures. */
    RGB888,
    /** True colour, dithered to 5, 6 and 5 bits. */
    RGB565,
    /** True colour, dithered to 3, 3 and 2 bits. */
    RGB332
}
