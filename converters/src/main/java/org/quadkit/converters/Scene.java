package org.quadkit.converters;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.assembly.SceneContent;
import org.quadkit.converters.internal.color.Recoloring;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.scene.World;

/**
 * A converted map, or a model or picture alone, ready to be drawn. {@link GameSource} makes them. Safe to share between
 * threads and renderers.
 */
public final class Scene {
    static {
        SceneAccess.SLOT.register(new SceneAccess.Accessor() {
            @Override
            public SceneContent content(Scene scene) {
                return scene.content;
            }

            @Override
            public Scene create(SceneContent content) {
                return new Scene(content);
            }
        });
    }

    private final SceneContent content;

    private Scene(SceneContent content) {
        this.content = content;
    }

    static Scene of(World imported, boolean map, SceneOptions options) {
        return ofPacked(new PackedScene(imported), map, options);
    }

    static Scene ofPacked(PackedScene opened, boolean map, SceneOptions options) {
        World world =
                options.recoloring().applyTo(opened.world(), options.palette().givenRange());
        StoredColors stored = opened.colors();
        boolean mayQuantizeLast = options.palette().fitted() && !opened.isDrawnFromSet();
        // A swap changes the textures, and with them a fitted palette.
        Supplier<SceneColors> colors =
                Suppliers.memoize(() -> stored != null && options.recoloring().equals(Recoloring.NONE)
                        ? new SceneColors(world, stored, options.method(), mayQuantizeLast)
                        : options.palette().colorsOf(world, options.method()));
        return new Scene(new SceneContent(world, map, colors));
    }

    /** Whether it is a map, and not a model, sprite or texture alone. */
    public boolean isMap() {
        return content.isMap();
    }

    /** The name of the map, model or picture. */
    public String name() {
        return content.world().name();
    }
}
