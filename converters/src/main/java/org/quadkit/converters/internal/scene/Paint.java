package org.quadkit.converters.internal.scene;

import java.util.List;

/** Where a stage's texels come from. */
public sealed interface Paint {
    static Paint of(Texture texture) {
        return new Frames(List.of(texture), 0);
    }

    /** One texture, or several shown in turn. */
    record Frames(List<Texture> textures, float perSecond) implements Paint {
        public int frameAt(double seconds) {
            return textures.size() == 1 ? 0 : Math.floorMod((long) Math.floor(seconds * perSecond), textures.size());
        }
    }

    /** The surface's lightmap, always at its own coordinates. */
    record Light() implements Paint {}

    /** Opaque white. */
    record White() implements Paint {}
}
