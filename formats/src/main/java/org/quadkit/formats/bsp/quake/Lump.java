package org.quadkit.formats.bsp.quake;

/** The lumps, in the order of the header. */
enum Lump {
    ENTITIES,
    PLANES,
    TEXTURES,
    VERTICES,
    VISIBILITY,
    NODES,
    TEXINFO,
    FACES,
    LIGHTING,
    CLIPNODES,
    LEAVES,
    MARKSURFACES,
    EDGES,
    SURFEDGES,
    MODELS
}
