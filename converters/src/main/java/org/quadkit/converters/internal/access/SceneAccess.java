package org.quadkit.converters.internal.access;

import java.lang.reflect.Constructor;
import org.quadkit.converters.Scene;
import org.quadkit.converters.internal.assembly.SceneContent;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.World;

/** The inside of a {@link Scene}. */
public final class SceneAccess {
    private static final HiddenField<Scene, SceneContent> CONTENT = new HiddenField<>(Scene.class, SceneContent.class);

    private SceneAccess() {}

    public static World world(Scene scene) {
        return CONTENT.of(scene).world();
    }

    public static SceneColors colors(Scene scene) {
        return CONTENT.of(scene).colors().get();
    }

    /** A scene of a world that has the textures of {@code scene}, and keeps their colours. */
    public static Scene reshaped(Scene scene, World world) {
        try {
            Constructor<Scene> constructor = Scene.class.getDeclaredConstructor(SceneContent.class);
            constructor.setAccessible(true);
            return constructor.newInstance(
                    new SceneContent(world, scene.isMap(), CONTENT.of(scene).colors()));
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot make a scene", e);
        }
    }
}
