package org.quadkit.viewer.internal.shade;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.viewer.internal.kernel.Interpolant;

/** A stage's {@code rgbGen} and {@code alphaGen}, which modulate its texture, with the fogs, if any, that fade them. */
record StageColor(
        RgbGen rgbGen,
        AlphaGen alphaGen,
        @Nullable FogFunction fadesColor,
        @Nullable FogFunction fadesAlpha) {
    static final float VARIES = -1;
    /** Vertex lighting, as on a prop. */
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

    /** Sets red, green and blue across the context's polygon, with {@code full} standing for 1. */
    void color(ShadeContext context, float full, Interpolant[] channels) {
        BasisVertices basis = context.basis;
        double first = full * transmittance(fadesColor, basis, 0);
        double second = full * transmittance(fadesColor, basis, 1);
        double third = full * transmittance(fadesColor, basis, 2);
        for (int channel = 0; channel < 3; channel++) {
            channels[channel].setFromVertices(
                    first * color(context, 0, channel),
                    second * color(context, 1, channel),
                    third * color(context, 2, channel));
        }
    }

    /** Sets alpha, from 0 to 255, across the context's polygon. */
    void alpha(ShadeContext context, Interpolant alpha) {
        alpha.setFromVertices(alpha(context, 0), alpha(context, 1), alpha(context, 2));
    }

    private double color(ShadeContext context, int corner, int channel) {
        if (rgbGen instanceof RgbGen.Vertex vertex) {
            double level = context.basis.color(corner, channel) / 255;
            return (vertex.inverted() ? 1 - level : level) * vertex.scale();
        }
        if (rgbGen instanceof RgbGen.Constant constant) {
            return channel == 0 ? constant.red() : channel == 1 ? constant.green() : constant.blue();
        }
        return ((RgbGen.Pulse) rgbGen).at(context.seconds);
    }

    private double alpha(ShadeContext context, int corner) {
        BasisVertices basis = context.basis;
        double alpha;
        if (alphaGen instanceof AlphaGen.Constant constant) {
            alpha = constant.alpha();
        } else if (alphaGen instanceof AlphaGen.Pulse pulse) {
            alpha = pulse.at(context.seconds);
        } else if (alphaGen instanceof AlphaGen.Vertex vertex) {
            alpha = basis.alpha(corner, vertex);
        } else if (alphaGen instanceof AlphaGen.Specular specular) {
            alpha = basis.specular(corner, specular.light());
        } else {
            alpha = basis.distance(corner) / ((AlphaGen.Distance) alphaGen).range();
        }
        return 255 * Math.min(1, alpha) * transmittance(fadesAlpha, basis, corner);
    }

    private static double transmittance(@Nullable FogFunction fog, BasisVertices basis, int corner) {
        return fog == null ? 1 : 1 - fog.opacityAt(basis, corner);
    }
}
