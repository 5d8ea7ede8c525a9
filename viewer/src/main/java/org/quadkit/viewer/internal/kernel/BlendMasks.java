package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.scene.Blend;

/**
 * An OpenGL blend factor as bit masks, so that one branchless loop serves every factor. The masks select the source
 * colour, the destination (frame) colour or the source alpha, and {@code inverted} makes that one minus it.
 *
 * @param spreadAlpha multiplies the source alpha to replicate it into every channel, or is 0
 */
public record BlendMasks(int source, int frame, int spreadAlpha, int inverted) {
    private static final int EVERY_CHANNEL = 0x01010101;

    public static BlendMasks of(Blend.Factor factor) {
        return switch (factor) {
            case ZERO -> new BlendMasks(0, 0, 0, 0);
            case ONE -> new BlendMasks(0, 0, 0, -1);
            case SRC_COLOR -> new BlendMasks(-1, 0, 0, 0);
            case ONE_MINUS_SRC_COLOR -> new BlendMasks(-1, 0, 0, -1);
            case DST_COLOR -> new BlendMasks(0, -1, 0, 0);
            case ONE_MINUS_DST_COLOR -> new BlendMasks(0, -1, 0, -1);
            case SRC_ALPHA -> new BlendMasks(0, 0, EVERY_CHANNEL, 0);
            case ONE_MINUS_SRC_ALPHA -> new BlendMasks(0, 0, EVERY_CHANNEL, -1);
        };
    }
}
