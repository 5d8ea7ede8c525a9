package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** Scourge of Armagon's {@code func_counter}, which counts by itself and fires its targets at each number. */
final class Sequencer extends GameEntity {
    private static final int TOGGLES = 1;
    private static final int LOOPS = 2;
    private static final int STEPS = 4;
    private static final int RESETS = 8;
    private static final int RANDOM = 16;
    private static final int FINISHES = 32;
    private static final int STARTS_ON = 64;

    private final int length;
    private int count;
    private int shown;
    private boolean isRunning;
    private boolean isFinishing;

    /** A {@code func_oncount}, which passes on only the firing at its own number. */
    static final class Filter extends GameEntity {
        Filter(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            int wanted = Math.max(1, keys.integer("count", 0));
            if (level.caller()
                    .filter(by -> by instanceof Sequencer counter && counter.shown == wanted)
                    .isPresent()) {
                fireTargets();
            }
        }
    }

    Sequencer(Level level, EntitySpec spec) {
        super(level, spec);
        int stated = keys.integer("count", 0);
        length = stated > 0 ? stated : 10;
    }

    @Override
    protected void link() {
        if (hasFlag(STARTS_ON)) {
            think(0.1, this::start);
        }
    }

    @Override
    protected void use(UseType type) {
        if (!isRunning) {
            start();
        } else if (hasFlag(TOGGLES)) {
            stop();
        }
    }

    @Override
    protected void activate() {
        if (!isRunning) {
            start();
        }
    }

    private void start() {
        isRunning = true;
        isFinishing = false;
        count = hasFlag(RESETS) ? 0 : count;
        think(keys.number("delay", 0), this::step);
    }

    private void stop() {
        isFinishing = count != 0 && hasFlag(FINISHES);
        if (!isFinishing) {
            isRunning = false;
            stopThinking();
        }
    }

    private void step() {
        count++;
        shown = hasFlag(RANDOM) ? 1 + (int) (random() * length) : count;
        think(number("wait", 1), this::step);
        fireTargets();
        if (hasFlag(STEPS)) {
            stop();
        }
        if (count >= length) {
            count = 0;
            if (isFinishing || !hasFlag(LOOPS)) {
                stop();
                if (!hasFlag(TOGGLES)) {
                    remove();
                }
            }
        }
    }

    @Override
    protected Object phase() {
        return List.of(count, shown, isRunning, isFinishing);
    }
}
