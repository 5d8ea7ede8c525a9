package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.scene.Blend;

/**
 * A blend factor as masks, so that one loop without branches serves all: the factor is whichever of the stage's
 * colour, the frame's colour and the stage's alpha the masks keep, inverted or not.
 *
 * @param spreadAlpha what the stage's alpha is multiplied by to fill every channel, or 0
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
