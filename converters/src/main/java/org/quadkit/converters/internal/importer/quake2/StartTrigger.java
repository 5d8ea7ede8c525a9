package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;

/** Fires its targets once, soon after the map starts. */
final class StartTrigger extends GameEntity {
    private final double seconds;

    /** Its {@code delay} comes on top of {@code seconds}. */
    StartTrigger(Level level, EntitySpec spec, double seconds) {
        super(level, spec);
        this.seconds = seconds;
    }

    @Override
    protected void link() {
        think(seconds, this::fireTargets);
    }
}
