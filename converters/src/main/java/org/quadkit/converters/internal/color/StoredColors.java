package org.quadkit.converters.internal.color;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Texture;

/**
 * Precomputed colour data for a world, as a pack stores it.
 *
 * @param shade with {@code tint}, the tables of {@link ColorMaps}, if they were kept
 * @param textures the Quadricolor of a texture under a test, if it was kept; called on any thread
 */
public record StoredColors(
        QuadPalette palette,
        Tints tints,
        byte @Nullable [] shade,
        byte @Nullable [] tint,
        BiFunction<Texture, AlphaTest, Optional<QuadTexture>> textures,
        Map<Lightmap, Light> lights) {
    /** A lightmap's lighting and tinting caches at time 0, with a lixel for each sample. */
    public record Light(byte[] light, byte[] tint) {}

    /** Only the palette and tints, from which all the rest can be computed. */
    static StoredColors of(QuadPalette palette, Tints tints) {
        return new StoredColors(palette, tints, null, null, (texture, test) -> Optional.empty(), Map.of());
    }
}
