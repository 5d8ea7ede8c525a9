package org.quadkit.formats.bsp;

import org.quadkit.formats.Box;

/** The world or a brush entity of a Quake, Quake II or Half-Life map. */
public interface BspModel {
    /** The bounding box, as stored in the file. */
    Box bounds();

    /** The root of its rendering BSP tree, encoded like a {@link Node}'s child. */
    int headNode();

    /** The start of its range of faces. */
    int firstFace();

    /** The number of faces in that range. */
    int faceCount();
}
