package org.quadkit.converters.internal.importer.bsp;

import java.util.Optional;
import java.util.function.Supplier;

/**
 * A true-colour picture that stands in for one of the game's own.
 *
 * @param fullWidth that of its file, since the picture may have been reduced to fit in memory
 * @param glow what is added to it whatever the light
 */
public record Replacement(TexturePixels picture, int fullWidth, int fullHeight, Optional<TexturePixels> glow) {
    /** Its own alpha; or if it has none, as a JPEG cannot, that of the picture that it replaces. */
    public TexturePixels cutLike(Supplier<Optional<TexturePixels>> original) {
        return picture.isOpaque() ? original.get().map(picture::withAlphaOf).orElse(picture) : picture;
    }
}
