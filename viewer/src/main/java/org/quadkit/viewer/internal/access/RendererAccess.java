package org.quadkit.viewer.internal.access;

import java.util.concurrent.atomic.LongAdder;
import org.quadkit.converters.internal.access.HiddenField;
import org.quadkit.viewer.Renderer;

/** The inside of a {@link Renderer}. */
public final class RendererAccess {
    private static final HiddenField<Renderer, LongAdder> RAYS = new HiddenField<>(Renderer.class, LongAdder.class);

    private RendererAccess() {}

    /** How many rays its frames have traced, not counting the first hits, which are rasterized. */
    public static long raysTraced(Renderer renderer) {
        return RAYS.of(renderer).sum();
    }
}
