package org.quadkit.converters.internal.pack.content;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.scene.World;

/**
 * A scene from a pack, with its Quadricolor set if the pack has one for the options.
 *
 * @param isDrawnFromSet whether frames are made of the set's textures and colour maps, as those of version 1 were
 */
public record PackedScene(World world, @Nullable StoredColors colors, boolean isDrawnFromSet) {
    /** With no set. */
    public PackedScene(World world) {
        this(world, null, false);
    }
}
