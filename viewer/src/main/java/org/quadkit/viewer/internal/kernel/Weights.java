package org.quadkit.viewer.internal.kernel;

import org.quadkit.converters.internal.scene.Blend;
/**
 * A blend factor as masks, so that one loop without branches serves all: the factor is whichever of the stage's
 * colour, the frame's colour and their alphas the masks keep, inverted or not.
 *
 * @param uncapped 0 if the stage's alpha may not exceed what the frame's leaves, else 255
 */
public record Weights(int source, int frame, int sourceAlpha, int frameAlpha, int inverted, int uncapped) {
    public static Weights of(Blend.Factor factor) {
        return switch (factor) {
            case ZERO -> new Weights(0, 0, 0, 0, 0, 0xff);
            case ONE -> new Weights(0, 0, 0, 0, -1, 0xff);
            case SRC_COLOR -> new Weights(-1, 0, 0, 0, 0, 0xff);
            case ONE_MINUS_SRC_COLOR -> new Weights(-1, 0, 0, 0, -1, 0xff);
            case DST_COLOR -> new Weights(0, -1, 0, 0, 0, 0xff);
            case ONE_MINUS_DST_COLOR -> new Weights(0, -1, 0, 0, -1, 0xff);
            case SRC_ALPHA -> new Weights(0, 0, -1, 0, 0, 0xff);
            case ONE_MINUS_SRC_ALPHA -> new Weights(0, 0, -1, 0, -1, 0xff);
            case DST_ALPHA -> new Weights(0, 0, 0, -1, 0, 0xff);
            case ONE_MINUS_DST_ALPHA -> new Weights(0, 0, 0, -1, -1, 0xff);
            case SRC_ALPHA_SATURATE -> new Weights(0, 0, -1, 0, 0, 0);
        };
    }
}
