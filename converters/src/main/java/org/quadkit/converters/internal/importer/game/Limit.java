package org.quadkit.converters.internal.importer.game;

/** Something of which an engine may take only so many. */
public enum Limit {
    NODES("nodes"),
    CLIP_NODES("clip nodes"),
    LEAVES("leaves"),
    /** Only the layout of BSP29 has this limit. */
    BSP29_LEAVES("leaves in a BSP29 map"),
    VISIBLE_LEAVES("visible leaves"),
    FACES("faces"),
    LEAF_FACES("leaf faces"),
    LIGHTMAP_SIDE("samples along a lightmap"),
    TEXTURES("textures"),
    TEXINFOS("texinfos"),
    PLANES("planes"),
    BRUSHES("brushes"),
    BRUSH_SIDES("brush sides"),
    BRUSH_MODELS("brush models"),
    VIS_BYTES("bytes of vis"),
    AREAS("areas"),
    PATCH_POINTS("control points in a patch"),
    ENTITY_KEYS("keys in an entity"),
    ENTITIES("entities in play"),
    STATIC_ENTITIES("static entities"),
    MODELS("models of brushes and entities"),
    SOUNDS("sounds"),
    MDL_VERTICES("vertices"),
    MDL_TRIANGLES("triangles"),
    MDL_POSES("poses"),
    MDL_SKINS("skins"),
    MDL_SKIN_ROWS("rows in a skin"),
    MD3_VERTICES("vertices in a surface"),
    MD3_TRIANGLES("triangles in a surface");

    private final String what;

    Limit(String what) {
        this.what = what;
    }

    /** The plural that follows a count. */
    String what() {
        return what;
    }
}
