package org.quadkit.viewer.internal.shade;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.viewer.internal.kernel.Interpolant;

/** The colour and alpha that a stage's paint is multiplied by, with the fogs, if any, that fade them. */
record StageColor(
        RgbGen rgbGen,
        AlphaGen alphaGen,
        @Nullable FogFunction fadesColor,
        @Nullable FogFunction fadesAlpha) {
    static final float VARIES = -1;
    /** The light on a prop. */
    static final StageColor VERTEX = new StageColor(new RgbGen.Vertex(1, false), AlphaGen.OPAQUE, null, null);

    /** The colour's level if it is one grey everywhere and always, else {@link #VARIES}. */
    float grey() {
        return fadesColor == null
                        && rgbGen instanceof RgbGen.Constant color
                        && color.red() == color.green()
                        && color.red() == color.blue()
                ? color.red()
                : VARIES;
    }

    /** The alpha if it is the same everywhere and always, else {@link #VARIES}. */
    float alpha() {
        return fadesAlpha == null && alphaGen instanceof AlphaGen.Constant constant ? constant.alpha() : VARIES;
    }

    /** Sets red, green and blue across the bench's polygon, with {@code full} standing for 1. */
    void color(ShadeContext bench, float full, Interpolant[] channels) {
        BasisVertices corners = bench.corners;
        double first = full * clearness(fadesColor, corners, 0);
        double second = full * clearness(fadesColor, corners, 1);
        double third = full * clearness(fadesColor, corners, 2);
        for (int channel = 0; channel < 3; channel++) {
            channels[channel].span(
                    first * color(bench, 0, channel),
                    second * color(bench, 1, channel),
                    third * color(bench, 2, channel));
        }
    }

    /** Sets alpha, from 0 to 255, across the bench's polygon. */
    void alpha(ShadeContext bench, Interpolant alpha) {
        alpha.span(alpha(bench, 0), alpha(bench, 1), alpha(bench, 2));
    }

    private double color(ShadeContext bench, int corner, int channel) {
        if (rgbGen instanceof RgbGen.Vertex vertex) {
            double level = bench.corners.color(corner, channel) / 255;
            return (vertex.inverted() ? 1 - level : level) * vertex.scale();
        }
        if (rgbGen instanceof RgbGen.Constant constant) {
            return channel == 0 ? constant.red() : channel == 1 ? constant.green() : constant.blue();
        }
        return ((RgbGen.Pulse) rgbGen).at(bench.seconds);
    }

    private double alpha(ShadeContext bench, int corner) {
        BasisVertices corners = bench.corners;
        double alpha;
        if (alphaGen instanceof AlphaGen.Constant constant) {
            alpha = constant.alpha();
        } else if (alphaGen instanceof AlphaGen.Pulse pulse) {
            alpha = pulse.at(bench.seconds);
        } else if (alphaGen instanceof AlphaGen.Vertex vertex) {
            alpha = corners.alpha(corner, vertex);
        } else if (alphaGen instanceof AlphaGen.Specular specular) {
            alpha = corners.highlight(corner, specular.light());
        } else {
            alpha = corners.distance(corner) / ((AlphaGen.Distance) alphaGen).range();
        }
        return 255 * Math.min(1, alpha) * clearness(fadesAlpha, corners, corner);
    }

    private static double clearness(@Nullable FogFunction mist, BasisVertices corners, int corner) {
        return mist == null ? 1 : 1 - mist.opacityAt(corners, corner);
    }
}
