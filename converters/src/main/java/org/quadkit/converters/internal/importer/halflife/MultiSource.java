package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** An AND gate over all that target it. Those that name it as their {@code master} are locked until it is on. */
final class MultiSource extends GameEntity {
    private static final int MAX_INPUTS = 32;

    private List<GameEntity> inputs = List.of();
    private List<Teleport> teleports = List.of();
    private int inputsOn;
    private boolean isHeldOn;

    /** A {@code trigger_teleport}, whose zone acts while it is present. */
    static final class Teleport extends GameEntity {
        private static final int NO_PLAYERS = 2;

        Teleport(Level level, EntitySpec spec) {
            super(level, spec);
        }

        @Override
        protected void link() {
            setShown(!hasFlag(NO_PLAYERS) && permits(level, this));
        }
    }

    MultiSource(Level level, EntitySpec spec) {
        super(level, spec);
    }

    /** A master that is missing, or no multisource, locks nothing. */
    static boolean permits(Level level, GameEntity slave) {
        return !(level.first(slave.text("master")).orElse(null) instanceof MultiSource master) || master.isOn();
    }

    @Override
    protected void link() {
        if (name().isEmpty()) {
            return;
        }
        inputs = level.entities().stream()
                .filter(other -> other instanceof MultiManager manager
                        ? manager.fires(name())
                        : other.target().equals(name()))
                .limit(MAX_INPUTS)
                .toList();
        teleports = level.entities().stream()
                .filter(other ->
                        other instanceof Teleport && other.text("master").equals(name()))
                .map(Teleport.class::cast)
                .toList();
        GlobalState.bind(level, this);
        switchTeleports();
    }

    @Override
    protected void use(UseType type) {
        flip(level.caller().orElse(null));
    }

    /** The game takes a caller that is no input for the last one. */
    void flip(@Nullable GameEntity caller) {
        if (!inputs.isEmpty()) {
            int input = caller == null ? -1 : inputs.indexOf(caller);
            inputsOn ^= 1 << (input < 0 ? inputs.size() - 1 : input);
        }
        switchTeleports();
        if (isOn()) {
            level.fire(this, target(), text("globalstate").isEmpty() ? UseType.TOGGLE : UseType.ON);
        }
    }

    void switchTeleports() {
        teleports.forEach(Teleport::link);
    }

    @Override
    protected void activate() {
        isHeldOn = true;
        switchTeleports();
    }

    @Override
    protected Object phase() {
        return List.of(inputsOn, isHeldOn);
    }

    private boolean isOn() {
        return isHeldOn || (Integer.bitCount(inputsOn) == inputs.size() && GlobalState.permits(level, this));
    }
}
