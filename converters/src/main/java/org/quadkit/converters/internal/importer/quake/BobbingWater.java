package org.quadkit.converters.internal.importer.quake;

import org.joml.Vector3f;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;

/** Scourge of Armagon's {@code func_bobbingwater}, which sinks and rises by half its height. */
final class BobbingWater extends GameEntity {
    BobbingWater(Level level, EntitySpec spec) {
        super(level, spec);
        bob(new Vector3f(0, 0, -spec.size().z() / 2), number("speed", 4), 0);
    }
}
