package org.quadkit.converters.internal.assembly;

import java.util.function.Supplier;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.World;

/** A world with its colours, which are made when first asked for. */
public record SceneContent(World world, boolean isMap, Supplier<SceneColors> colors) {}
