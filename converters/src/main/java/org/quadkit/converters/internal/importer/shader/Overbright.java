package org.quadkit.converters.internal.importer.shader;

/** The game's full-screen look: everything is drawn at half brightness, and the finished frame is doubled. */
public final class Overbright {
    public static final int FRAME_GAIN = 2;
    /** The colour that shows a texture at its own brightness. */
    public static final float IDENTITY_LIGHT = 1f / FRAME_GAIN;

    private Overbright() {}

    /** Doubles baked light. A colour that would overflow keeps its hue; alpha stays. */
    public static int shift(int argb) {
        int red = (argb >> 16 & 0xff) * 2;
        int green = (argb >> 8 & 0xff) * 2;
        int blue = (argb & 0xff) * 2;
        int top = Math.max(Math.max(255, red), Math.max(green, blue));
        return (argb & 0xff000000) | (red * 255 / top) << 16 | (green * 255 / top) << 8 | (blue * 255 / top);
    }
}
