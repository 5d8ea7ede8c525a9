package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.scene.Bounds;

/** The entities that fire others, or are fired. The walker counts as a member of both teams. */
final class Quake3Triggers {
    private Quake3Triggers() {}

    /** One that waits for a time, give or take its {@code random} key. */
    private abstract static class Waiting extends GameEntity {
        /** The server's tick. */
        private static final double SHORTEST_SECONDS = 0.05;

        Waiting(Level level, EntitySpec spec) {
            super(level, spec);
        }

        final double jittered(double wait, double spread) {
            return Math.max(SHORTEST_SECONDS, spread == 0 ? wait : wait + spread * (2 * random() - 1));
        }

        /** The game means to keep the spread a frame below the wait, but takes off 100 seconds for 100 ms. */
        final double spread(double wait, float usual) {
            double stated = keys.number("random", usual);
            return stated >= wait ? wait - 100 : stated;
        }
    }

    /** {@code trigger_multiple}. */
    static final class Multiple extends Waiting {
        Multiple(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected Bounds touchBox() {
            return worldBounds();
        }

        @Override
        protected void touched() {
            use(UseType.TOGGLE);
        }

        @Override
        protected void use(UseType type) {
            if (isThinking()) {
                return;
            }
            float wait = keys.number("wait", 0.5f);
            if (wait > 0) {
                think(jittered(wait, spread(wait, 0)), () -> {});
            } else {
                think(Quake3StockRules.FRAME_SECONDS, this::remove);
            }
            fireTargets();
        }
    }

    /** {@code func_timer}: firing switches it on and off. */
    static final class Timer extends Waiting {
        private static final int STARTS_ON = 1;

        Timer(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void link() {
            if (hasFlag(STARTS_ON)) {
                think(Quake3StockRules.FRAME_SECONDS, this::tick);
            }
        }

        @Override
        protected void use(UseType type) {
            if (isThinking()) {
                stopThinking();
            } else {
                tick();
            }
        }

        private void tick() {
            fireTargets();
            float wait = keys.number("wait", 1);
            think(jittered(wait, spread(wait, 1)), this::tick);
        }
    }

    /** {@code target_delay}: firing it again starts its wait afresh. */
    static final class Delay extends Waiting {
        Delay(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            float wait = keys.number("delay", keys.number("wait", 1));
            think(jittered(wait == 0 ? 1 : wait, keys.number("random", 0)), this::fireTargets);
        }
    }

    /** {@code trigger_always}. */
    static final class Always extends GameEntity {
        Always(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void link() {
            think(3 * Quake3StockRules.FRAME_SECONDS, this::fireTargets);
        }
    }

    /** A {@code target_relay} that fires one of its targets. */
    static final class RandomRelay extends GameEntity {
        RandomRelay(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            List<GameEntity> targets = level.named(target());
            if (!targets.isEmpty()) {
                level.fire(List.of(targets.get((int) (random() * targets.size()))), type);
            }
        }
    }

    /** {@code target_print}. */
    static final class Print extends GameEntity {
        Print(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            level.show(message());
        }
    }

    /** {@code target_give}: the items that it hands over fire their own targets. */
    static final class Give extends GameEntity {
        Give(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            for (GameEntity given : level.named(target())) {
                if (given instanceof Quake3Item) {
                    given.setShown(false);
                    given.fireTargets();
                }
            }
        }
    }
}
