package org.quadkit.converters.internal.tool.export;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Texture;

/**
 * A material as glTF and OBJ can describe it.
 *
 * @param glow what it shows in the dark
 * @param lightmap a page of the atlas
 * @param unlit whether the viewer's lamps leave it alone
 * @param sharp whether its texels are magnified as squares
 */
record ExportMaterial(
        String name,
        Texture color,
        @Nullable Texture glow,
        @Nullable Page lightmap,
        Cover cover,
        boolean twoSided,
        boolean unlit,
        boolean sharp) {
    /** For a part that a skin leaves out. */
    static final ExportMaterial INVISIBLE = new ExportMaterial(
            "invisible", Texture.tiling("invisible", 1, 1, new int[1]), null, null, Cover.CUT_OUT, false, true, true);

    /** How a surface covers what is behind it. */
    enum Cover {
        OPAQUE,
        CUT_OUT,
        BLENDED,
        /** Neither format can add, so it is blended by its brightness. */
        ADDED
    }

    /** The surface shows its colour times this picture times {@code scale}, all as encoded for the screen. */
    record Page(Texture picture, float scale) {}
}
