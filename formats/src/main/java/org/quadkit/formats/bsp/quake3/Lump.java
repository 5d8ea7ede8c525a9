package org.quadkit.formats.bsp.quake3;

/** The lumps in the header's order, with the size of their records. */
enum Lump {
    ENTITIES(1),
    SHADERS(72),
    PLANES(16),
    NODES(36),
    LEAVES(48),
    LEAF_SURFACES(4),
    LEAF_BRUSHES(4),
    MODELS(40),
    BRUSHES(12),
    BRUSH_SIDES(8),
    VERTICES(44),
    INDICES(4),
    FOGS(72),
    SURFACES(104),
    LIGHTMAPS(1),
    LIGHT_GRID(1),
    VISIBILITY(1);

    final int recordBytes;

    Lump(int recordBytes) {
        this.recordBytes = recordBytes;
    }
}
