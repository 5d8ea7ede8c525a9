package org.quadkit.converters;

import org.jspecify.annotations.NullMarked;
import org.quadkit.converters.internal.scene.World;

/** Scenes of worlds that tests build in code. It lies in this package to reach the factory. */
@NullMarked
public final class TestScenes {
    private TestScenes() {}

    public static Scene of(World world, SceneOptions options) {
        return Scene.of(world, true, options);
    }
}
