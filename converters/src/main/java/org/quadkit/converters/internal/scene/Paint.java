package org.quadkit.converters.internal.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where a stage's texels come from. */
public sealed interface Paint {
    static Paint of(Texture texture) {
        return new Frames(List.of(texture), 0);
    }

    /** One texture, or several shown in turn. A swap of more than one step goes with one texture only. */
    record Frames(
            List<Texture> textures,
            float perSecond,
            @Nullable PaletteSwap swap) implements Paint {
        public Frames(List<Texture> textures, float perSecond) {
            this(textures, perSecond, null);
        }

        public int frameAt(double seconds) {
            return textures.size() == 1 ? 0 : Math.floorMod((long) Math.floor(seconds * perSecond), textures.size());
        }
    }

    /** The surface's lightmap, always at its own coordinates. */
    record Light() implements Paint {}

    /** Opaque white. */
    record White() implements Paint {}
}
