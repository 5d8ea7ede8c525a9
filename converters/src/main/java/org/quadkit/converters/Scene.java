package org.quadkit.converters;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Recoloring;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.pack.Pack;
import org.quadkit.converters.internal.scene.World;

/** A converted map, or a model or picture alone, ready to be drawn and walked. Safe to share between threads and renderers. */
public final class Scene {
    private final World world;
    private final boolean map;
    private final Supplier<SceneColors> colors;

    private Scene(World world, boolean map, SceneOptions options, @Nullable StoredColors stored) {
        this.world = options.recoloring().applyTo(world, options.palette().givenRange());
        this.map = map;
        // A swap changes the textures, and with them a fitted palette.
        colors = Suppliers.memoize(() -> stored != null && options.recoloring().equals(Recoloring.NONE)
                ? new SceneColors(this.world, stored, options.method())
                : options.palette().colorsOf(this.world, options.method()));
    }

    private Scene(World world, Scene original) {
        this.world = world;
        map = original.map;
        colors = original.colors;
    }

    /** No API: for Quadkit's own modules. */
    public static Scene of(World world, SceneOptions options) {
        return new Scene(world, true, options, null);
    }

    static Scene ofExhibit(World world, SceneOptions options) {
        return new Scene(world, false, options, null);
    }

    static Scene ofPacked(Pack.Opened opened, boolean map, SceneOptions options) {
        return new Scene(opened.world(), map, options, opened.colors());
    }

    /** No API: for Quadkit's own modules. The new world has this one's textures, and keeps their colours. */
    public Scene reshaped(World newWorld) {
        return new Scene(newWorld, this);
    }

    /** Whether it is a map, and not a model, sprite or texture alone. */
    public boolean isMap() {
        return map;
    }

    /** The name of the map, model or picture. */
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
