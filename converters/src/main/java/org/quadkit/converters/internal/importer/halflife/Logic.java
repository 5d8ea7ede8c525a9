package org.quadkit.converters.internal.importer.halflife;

import org.quadkit.converters.internal.game.Door;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.Trigger;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.scene.Bounds;

/** Half-Life's small logic entities. */
final class Logic {
    private static final int ONCE = 1;

    private Logic() {}

    /** A {@code trigger_multiple} or {@code trigger_once}. It cannot be fired, and its angles mean nothing. */
    static final class Volume extends Trigger {
        private static final int NO_PLAYERS = 2;

        Volume(Level level, EntitySpec spec, double waitSeconds) {
            super(level, spec, new Behavior(Door.Opener.FIELD, waitSeconds, ZERO));
        }

        @Override
        protected void use(UseType type) {}

        @Override
        protected void touched() {
            if (!hasFlag(NO_PLAYERS) && !isThinking() && MultiSource.permits(level, this)) {
                level.show(message());
                trip();
            }
        }
    }

    /** A {@code trigger_relay}, which asks its targets for its own {@code triggerstate}. */
    static class StateRelay extends GameEntity {
        StateRelay(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            if (hasFlag(ONCE)) {
                remove();
            }
            fireTargets(
                    switch (keys.integer("triggerstate", 0)) {
                        case 0 -> UseType.OFF;
                        case 2 -> UseType.TOGGLE;
                        default -> UseType.ON;
                    });
        }
    }

    /** A {@code trigger_auto}: a relay that the start of the map fires. */
    static final class Auto extends StateRelay {
        Auto(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void link() {
            GlobalState.bind(level, this);
            think(0.1, () -> {
                if (GlobalState.permits(level, this)) {
                    super.use(UseType.ON);
                }
            });
        }

        @Override
        protected void use(UseType type) {}
    }

    /** A {@code trigger_changetarget}. */
    static final class TargetChanger extends GameEntity {
        TargetChanger(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            level.first(target()).ifPresent(changed -> changed.setTarget(text("m_iszNewTarget")));
        }
    }

    /** An {@code env_message} or a {@code game_text}. */
    static final class Text extends GameEntity {
        Text(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void use(UseType type) {
            if (!MultiSource.permits(level, this)) {
                return;
            }
            level.show(message());
            if (className().equals("env_message")) {
                if (hasFlag(ONCE)) {
                    remove();
                }
                level.fire(this, target(), UseType.TOGGLE);
            }
        }
    }

    /** A {@code button_target}: a switch that tells its targets which way it is. */
    static final class Switch extends GameEntity {
        private static final int STARTS_ON = 2;

        Switch(Level level, EntitySpec spec) {
            super(level, spec);
            setAngles(MoverKeys.angles(keys));
            setFrame(hasFlag(STARTS_ON) ? 1 : 0);
        }

        @Override
        protected void use(UseType type) {
            boolean on = type.applyTo(frame() != 0);
            if (on != (frame() != 0)) {
                setFrame(on ? 1 : 0);
                level.fire(this, target(), on ? UseType.ON : UseType.OFF);
            }
        }

        @Override
        protected boolean isOperable() {
            return true;
        }

        @Override
        protected void operate() {
            use(UseType.TOGGLE);
        }
    }

    /** A {@code trigger_push}, whose zone acts while it is present. */
    static final class Push extends GameEntity {
        private static final int STARTS_OFF = 2;

        Push(Level level, EntitySpec spec) {
            super(level, spec);
            setShown(!hasFlag(STARTS_OFF));
        }

        @Override
        protected void use(UseType type) {
            setShown(!isPresent());
        }

        @Override
        protected Bounds touchBox() {
            return hasFlag(ONCE) ? worldBounds() : Bounds.EMPTY;
        }

        /** It stays until the walker is well inside its zone. */
        @Override
        protected void touched() {
            if (!isThinking()) {
                think(0.1, this::remove);
            }
        }
    }

    /** An {@code env_sprite}. One that has a name waits to be fired, unless it is flagged to start on. */
    static final class Sprite extends GameEntity {
        private static final int STARTS_ON = 1;

        Sprite(Level level, EntitySpec spec) {
            super(level, spec);
            setShown(name().isEmpty() || hasFlag(STARTS_ON));
        }

        @Override
        protected void use(UseType type) {
            setShown(type.applyTo(isPresent()));
        }

        @Override
        protected void activate() {
            setShown(true);
        }
    }
}
