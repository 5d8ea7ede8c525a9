package org.quadkit.converters.internal.assembly;

import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.importer.MapLights;
import org.quadkit.converters.internal.importer.preview.PreviewScene;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.World;

/** A world with its colours, which are made when first asked for. */
public record SceneContent(World world, boolean isMap, Supplier<SceneColors> colors) {
    /** The lights that the map's compiler saw. They are read at each call, since only traced light needs them. */
    public Illumination illumination() {
        return MapLights.of(world);
    }

    /** The horizontal field of view, in degrees, that a model or picture alone is framed for; empty for a map. */
    public OptionalDouble framedFieldOfView() {
        return isMap || world.modelInstances().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(PreviewScene.FIELD_OF_VIEW);
    }
}
