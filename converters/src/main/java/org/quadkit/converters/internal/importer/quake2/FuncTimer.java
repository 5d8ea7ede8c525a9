package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** {@code func_timer}: fires its targets again and again, while it is on. */
final class FuncTimer extends GameEntity {
    private static final int STARTS_ON = 1;
    private static final double FRAME_SECONDS = 0.1;

    FuncTimer(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected void link() {
        if (hasFlag(STARTS_ON)) {
            think(1 + number("pausetime", 0) + number("delay", 0) + interval(), this::tick);
        }
    }

    @Override
    protected void use(UseType type) {
        if (isThinking()) {
            stopThinking();
        } else if (number("delay", 0) != 0) {
            think(number("delay", 0), this::tick);
        } else {
            tick();
        }
    }

    private void tick() {
        fireTargets();
        think(interval(), this::tick);
    }

    private double interval() {
        double wait = number("wait", 1);
        double spread = number("random", 0) >= wait ? wait - FRAME_SECONDS : number("random", 0);
        return Math.max(FRAME_SECONDS, spread == 0 ? wait : wait + spread * (2 * random() - 1));
    }
}
