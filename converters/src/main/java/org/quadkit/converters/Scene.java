package org.quadkit.converters;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.World;

/** A converted map, ready to be drawn and walked. Safe to share between threads and renderers. */
public final class Scene {
    private final World world;
    private final Supplier<SceneColors> colors;

    private Scene(World world, SceneOptions options) {
        this.world = world;
        colors = Suppliers.memoize(() -> options.palette().colorsOf(world));
    }

    /** No API: for Quadkit's own modules. */
    public static Scene of(World world, SceneOptions options) {
        return new Scene(world, options);
    }

    /** The map's name. */
    public String name() {
        return world.name();
    }

    /** No API: for Quadkit's own modules. */
    public World world() {
        return world;
    }

    /** No API: for Quadkit's own modules. */
    public SceneColors colors() {
        return colors.get();
    }
}
