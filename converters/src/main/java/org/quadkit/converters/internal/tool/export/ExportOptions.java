package org.quadkit.converters.internal.tool.export;

import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * How a map or model is exported.
 *
 * @param scale metres a map unit
 * @param sky whether a map gets a box with its sky around it
 */
public record ExportOptions(float scale, Light light, boolean sky) {
    /** Makes the player 1.75 m tall. */
    public static final float USUAL_SCALE = 1f / 32;

    /** What becomes of a map's light. */
    public enum Light {
        /** Vertex colours on unlit materials, so that any viewer shows it. */
        BAKED,
        /** Only the atlas, beside the map's own triangles and textures. */
        LIGHTMAP,
        NONE
    }

    /** From map units with z up to metres with y up. */
    Vector3f place(Vector3fc point) {
        return upright(point).mul(scale);
    }

    static Vector3f upright(Vector3fc vector) {
        return new Vector3f(vector.x(), vector.z(), -vector.y());
    }
}
