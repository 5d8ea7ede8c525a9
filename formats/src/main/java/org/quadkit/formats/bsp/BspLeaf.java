package org.quadkit.formats.bsp;

import org.quadkit.formats.Box;

/** A leaf of the BSP tree of a Quake, Quake II or Half-Life map: a convex region of space. */
public interface BspLeaf {
    /** The bounding box, as stored in the file. */
    Box bounds();

    /** Whether it holds neither a solid nor a liquid. */
    boolean isAir();

    /** The start of its range in {@link ClassicBsp#leafFaces}. */
    int firstFace();

    /** The number of faces in that range. */
    int faceCount();
}
