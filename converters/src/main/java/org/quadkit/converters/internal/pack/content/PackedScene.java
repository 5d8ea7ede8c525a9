package org.quadkit.converters.internal.pack.content;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.scene.World;

/** A scene from a pack, with its Quadricolor set if the pack has one for the options. */
public record PackedScene(World world, @Nullable StoredColors colors) {}
