package org.quadkit.converters.internal.scene;

/**
 * A surface where it is drawn: in the static world, or on a brush instance. Instances may share a surface.
 *
 * @param number its index in {@link World#surfaces}
 * @param instance the index in {@link World#instances} of the one that it is on, or {@link #STATIC}
 * @param transform from its mesh's space to the world's
 */
public record PlacedSurface(int number, Surface surface, int instance, Transform transform) {
    /** The {@link #instance} of a surface of the static world. */
    public static final int STATIC = -1;

    public boolean isStatic() {
        return instance == STATIC;
    }
}
