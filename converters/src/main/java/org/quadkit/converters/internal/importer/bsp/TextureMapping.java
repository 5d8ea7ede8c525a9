package org.quadkit.converters.internal.importer.bsp;

import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.Projection;

/** How a texture lies on a face: it repeats every {@code width} by {@code height} texels. */
public record TextureMapping(Projection toTexels, int width, int height, Subdivision subdivision) {
    /** A liquid's ripple repeats every second tile. */
    private static final int PERIOD = 2;

    private static final int LIQUID_TILE = 64;

    /** Whether a face is cut into cells for a {@link #vertexRipple}, and how each cell is triangulated. */
    public enum Subdivision {
        NONE,
        /** As a fan about its first corner, as in Half-Life. */
        CORNER_FAN,
        /** As a fan about its middle, as in Quake II. */
        CENTER_FAN
    }

    /** For a face that stays whole. */
    public TextureMapping(Projection toTexels, int width, int height) {
        this(toTexels, width, height, Subdivision.NONE);
    }

    public TextureMapping subdivided(Subdivision how) {
        return new TextureMapping(toTexels, width, height, how);
    }

    /** The wave of the OpenGL engines: a radian for each 8 texels and each second, on a {@link #subdivided} face. */
    public static TcMod vertexRipple(float texels) {
        float amplitude = texels / LIQUID_TILE;
        float turns = (float) (1 / (2 * Math.PI));
        return new TcMod.Ripple(amplitude, amplitude, turns * LIQUID_TILE / 8, turns * LIQUID_TILE / 8, turns, true);
    }

    /** The engines give a liquid tiles of 64 texels whatever its picture's size, and ignore the face's offsets. */
    public static TextureMapping ofLiquid(Projection axes) {
        return new TextureMapping(
                new Projection(
                        new Projection.Axis(axes.s().direction(), 0),
                        new Projection.Axis(axes.t().direction(), 0)),
                LIQUID_TILE,
                LIQUID_TILE);
    }

    /** A liquid's wave at each pixel, which moves a radian a second. */
    public static TcMod ripple(float texels) {
        float amplitude = texels / LIQUID_TILE;
        return new TcMod.Ripple(amplitude, amplitude, 1f / PERIOD, 1f / PERIOD, (float) (1 / (2 * Math.PI)));
    }

    float s(Vec3 point, Vec3 anchor) {
        return near(toTexels.s(), width, point, anchor);
    }

    float t(Vec3 point, Vec3 anchor) {
        return near(toTexels.t(), height, point, anchor);
    }

    /** Drops the whole tiles up to {@code anchor}, so that a float keeps the fraction far from the origin. */
    private float near(Projection.Axis axis, int size, Vec3 point, Vec3 anchor) {
        if (subdivision != Subdivision.NONE) {
            // That wave's period is no whole number of tiles.
            return (float) (axis.at(point) / size);
        }
        return (float) (axis.at(point) / size - PERIOD * Math.floor(axis.at(anchor) / size / PERIOD));
    }
}
