package org.quadkit.converters.internal.access;

import java.util.OptionalDouble;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.assembly.SceneContent;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.internal.access.AccessorSlot;

/** The inside of a {@link Scene}. */
public final class SceneAccess {

    public static final AccessorSlot<Accessor> SLOT = new AccessorSlot<>(Scene.class);

    /** What {@link Scene} registers. */
    public interface Accessor {
        SceneContent content(Scene scene);

        Scene create(SceneContent content);
    }

    private SceneAccess() {}

    public static World world(Scene scene) {
        return content(scene).world();
    }

    public static Illumination illumination(Scene scene) {
        return content(scene).illumination();
    }

    public static OptionalDouble framedFieldOfView(Scene scene) {
        return content(scene).framedFieldOfView();
    }

    public static SceneColors colors(Scene scene) {
        return content(scene).colors().get();
    }

    /** A scene of a world that has the textures of {@code scene}, and keeps their colours. */
    public static Scene reshaped(Scene scene, World world) {
        return SLOT.get()
                .create(new SceneContent(world, scene.isMap(), content(scene).colors()));
    }

    private static SceneContent content(Scene scene) {
        return SLOT.get().content(scene);
    }
}
