package org.quadkit.viewer.internal.shade;

import org.joml.Vector3f;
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
        Vector3f[] corners = context.cornerColors;
        for (int corner = 0; corner < 3; corner++) {
            color(context, corner, corners[corner])
                    .mul((float) (full * transmittance(fadesColor, context.basis, corner)));
        }
        channels[0].setFromVertices(corners[0].x, corners[1].x, corners[2].x);
        channels[1].setFromVertices(corners[0].y, corners[1].y, corners[2].y);
        channels[2].setFromVertices(corners[0].z, corners[1].z, corners[2].z);
    }

    /** Sets alpha, from 0 to 255, across the context's polygon. */
    void alpha(ShadeContext context, Interpolant alpha) {
        alpha.setFromVertices(alpha(context, 0), alpha(context, 1), alpha(context, 2));
    }

    private Vector3f color(ShadeContext context, int corner, Vector3f out) {
        if (rgbGen instanceof RgbGen.Vertex vertex) {
            context.basis.color(corner, out).mul(1 / 255f);
            return (vertex.inverted() ? out.negate().add(1, 1, 1) : out).mul(vertex.scale());
        }
        if (rgbGen instanceof RgbGen.Constant constant) {
            return out.set(constant.red(), constant.green(), constant.blue());
        }
        return out.set(((RgbGen.Pulse) rgbGen).at(context.seconds));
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
