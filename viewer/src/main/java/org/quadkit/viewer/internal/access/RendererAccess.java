package org.quadkit.viewer.internal.access;

import org.quadkit.formats.internal.access.AccessorSlot;
import org.quadkit.viewer.Renderer;

/** The inside of a {@link Renderer}. */
public final class RendererAccess {
    public static final AccessorSlot<Accessor> SLOT = new AccessorSlot<>(Renderer.class);

    /** What {@link Renderer} registers. */
    public interface Accessor {
        long raysTraced(Renderer renderer);
    }

    private RendererAccess() {}

    /** How many rays its frames have traced, not counting the first hits, which are rasterized. */
    public static long raysTraced(Renderer renderer) {
        return SLOT.get().raysTraced(renderer);
    }
}
