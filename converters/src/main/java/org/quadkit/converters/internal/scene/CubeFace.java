package org.quadkit.converters.internal.scene;

import com.google.common.collect.ImmutableList;
import org.joml.Vector3f;

/** The faces of a sky box, as seen from inside. */
public enum CubeFace {
    RIGHT("rt"),
    LEFT("lf"),
    BACK("bk"),
    FRONT("ft"),
    UP("up"),
    DOWN("dn");

    /** In the order of a sky's textures. */
    public static final ImmutableList<CubeFace> ALL = ImmutableList.copyOf(values());

    private final String suffix;

    CubeFace(String suffix) {
        this.suffix = suffix;
    }

    /** How the name of this face's picture ends. */
    public String suffix() {
        return suffix;
    }

    /** The point of the unit cube at {@code u} rightward and {@code v} upward in the picture, each from -1 to 1. */
    public Vector3f point(float u, float v) {
        return switch (this) {
            case RIGHT -> new Vector3f(1, -u, v);
            case LEFT -> new Vector3f(-1, u, v);
            case BACK -> new Vector3f(u, 1, v);
            case FRONT -> new Vector3f(-u, -1, v);
            case UP -> new Vector3f(-v, -u, 1);
            case DOWN -> new Vector3f(v, -u, -1);
        };
    }
}
