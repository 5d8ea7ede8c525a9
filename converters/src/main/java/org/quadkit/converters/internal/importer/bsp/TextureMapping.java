package org.quadkit.converters.internal.importer.bsp;

import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.Projection;

/** How a texture lies on a face: it repeats every {@code width} by {@code height} texels. */
public record TextureMapping(Projection toTexels, int width, int height) {
    /** A liquid's ripple repeats every second tile. */
    private static final int PERIOD = 2;

    private static final int LIQUID_TILE = 64;

    /** The engines give a liquid tiles of 64 texels whatever its picture's size, and ignore the face's offsets. */
    public static TextureMapping ofLiquid(Projection axes) {
        return new TextureMapping(
                new Projection(
                        new Projection.Axis(axes.s().direction(), 0),
                        new Projection.Axis(axes.t().direction(), 0)),
                LIQUID_TILE,
                LIQUID_TILE);
    }

    /** A liquid's wave, which moves a radian a second. If it {@code flows}, it repeats with each tile, as scrolling does. */
    public static TcMod ripple(float texels, boolean flows) {
        float amplitude = texels / LIQUID_TILE;
        return new TcMod.Ripple(
                amplitude, amplitude, flows ? 1 : 1f / PERIOD, 1f / PERIOD, (float) (1 / (2 * Math.PI)));
    }

    float s(Vec3 point, Vec3 anchor) {
        return near(toTexels.s(), width, point, anchor);
    }

    float t(Vec3 point, Vec3 anchor) {
        return near(toTexels.t(), height, point, anchor);
    }

    /** Drops the whole tiles up to {@code anchor}, so that a float keeps the fraction far from the origin. */
    private static float near(Projection.Axis axis, int size, Vec3 point, Vec3 anchor) {
        return (float) (axis.at(point) / size - PERIOD * Math.floor(axis.at(anchor) / size / PERIOD));
    }
}
