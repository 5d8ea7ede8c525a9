package org.quadkit.viewer;

/** What can be drawn over a frame in any {@link Mode}. Later versions may add more. */
public enum Overlay {
    /** The visible edges of the map's polygons. */
    WIREFRAME,
    /** A dot on each light entity. */
    LIGHTS,
    /** A crosshair, with the face, texture, light styles and baked light under it. */
    CROSSHAIR
}
