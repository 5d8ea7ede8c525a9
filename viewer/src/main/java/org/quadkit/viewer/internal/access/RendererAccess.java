package org.quadkit.viewer.internal.access;

import static com.google.common.base.Preconditions.checkState;
import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Renderer;

/** The inside of a {@link Renderer}. */
public final class RendererAccess {
    /** Set once the class is initialized, and so before there is any instance to ask about. */
    private static @Nullable Accessor accessor;

    /** What {@link Renderer} registers. */
    public interface Accessor {
        long raysTraced(Renderer renderer);

        void resetAccumulation(Renderer renderer);

        void refine(Renderer renderer, Camera camera, WorldState state, double seconds, Frame frame);
    }

    private RendererAccess() {}

    /** For the static initializer of {@link Renderer}. */
    public static void register(Accessor given) {
        checkState(accessor == null, "there is an accessor already");
        accessor = given;
    }

    /** How many rays its frames have traced, not counting the first hits, which are rasterized. */
    public static long raysTraced(Renderer renderer) {
        return requireNonNull(accessor).raysTraced(renderer);
    }

    /** As {@link Renderer#render}, in a given state. */
    public static void render(Renderer renderer, Camera camera, WorldState state, double seconds, Frame frame) {
        requireNonNull(accessor).resetAccumulation(renderer);
        refine(renderer, camera, state, seconds, frame);
    }

    /**
     * As {@link Renderer#refine}, in a given state instead of the one that the scene's simulation makes. Traced light
     * starts afresh when the state changes.
     */
    public static void refine(Renderer renderer, Camera camera, WorldState state, double seconds, Frame frame) {
        requireNonNull(accessor).refine(renderer, camera, state, seconds, frame);
    }
}
