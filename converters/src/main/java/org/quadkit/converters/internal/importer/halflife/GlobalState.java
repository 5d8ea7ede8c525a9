package org.quadkit.converters.internal.importer.halflife;

import java.util.stream.Stream;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** An {@code env_global}: it sets a named state. The game carries those from map to map; here each map starts afresh. */
final class GlobalState extends GameEntity {
    private static final int SETS_INITIAL = 1;
    private static final int OFF = 0;
    private static final int ON = 1;
    private static final int DEAD = 2;

    private int state;

    private record Bond(String name) {}

    GlobalState(Level level, EntitySpec spec) {
        super(level, spec);
        state = hasFlag(SETS_INITIAL) ? keys.integer("initialstate", OFF) : OFF;
        bind(level, this);
    }

    static void bind(Level level, GameEntity user) {
        if (!user.text("globalstate").isEmpty()) {
            level.bind(user, new Bond(user.text("globalstate")));
        }
    }

    /** Whether an entity names no state, or one that is on. */
    static boolean permits(Level level, GameEntity user) {
        return user.text("globalstate").isEmpty() || setters(level, user).anyMatch(setter -> setter.state == ON);
    }

    private static Stream<GlobalState> setters(Level level, GameEntity user) {
        return level.entities().stream()
                .filter(other -> other instanceof GlobalState
                        && other.text("globalstate").equals(user.text("globalstate")))
                .map(GlobalState.class::cast);
    }

    @Override
    protected void use(UseType type) {
        int mode = keys.integer("triggermode", OFF);
        int toggled = state == DEAD ? DEAD : permits(level, this) ? OFF : ON;
        setters(level, this).forEach(setter -> setter.state = mode >= OFF && mode <= DEAD ? mode : toggled);
        for (GameEntity other : level.entities()) {
            if (other instanceof MultiSource source) {
                source.switchTeleports();
            }
        }
    }

    @Override
    protected Object phase() {
        return state;
    }
}
