package org.quadkit.formats.bsp.quake2;

/** The lumps, in the order of the header. */
enum Lump {
    ENTITIES,
    PLANES,
    VERTICES,
    VISIBILITY,
    NODES,
    TEXINFO,
    FACES,
    LIGHTING,
    LEAVES,
    LEAFFACES,
    LEAFBRUSHES,
    EDGES,
    SURFEDGES,
    MODELS,
    BRUSHES,
    BRUSHSIDES,
    POP,
    AREAS,
    AREAPORTALS
}
