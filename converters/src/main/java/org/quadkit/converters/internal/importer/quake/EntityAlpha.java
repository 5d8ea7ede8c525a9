package org.quadkit.converters.internal.importer.quake;

import java.util.Optional;
import org.quadkit.formats.entity.Entity;

/** An entity's {@code alpha} key, which the engine honours whatever the game code. */
final class EntityAlpha {
    /** The steps above zero that the protocol's byte has. */
    private static final float STEPS = 254;

    private EntityAlpha() {}

    /** From 0 to 1. Empty if the key is absent or 0, so that a liquid keeps the map's opacity. */
    static Optional<Float> of(Entity entity) {
        float alpha = entity.number("alpha", 0);
        return alpha == 0 ? Optional.empty() : Optional.of(Math.round(Math.max(0, Math.min(1, alpha)) * STEPS) / STEPS);
    }
}
