package org.quadkit.converters.internal.importer.quake2;

import java.util.Locale;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/**
 * A {@code func_clock} that counts seconds up or down on a {@link Display}, and then fires its {@code pathtarget}. One
 * that tells the time of day stays blank, since a frame must be repeatable.
 */
final class FuncClock extends GameEntity {
    private static final int UP = 1;
    private static final int DOWN = 2;
    private static final int STARTS_OFF = 4;
    private static final int REPEATS = 8;
    private static final int HOUR = 3600;

    private final int length;
    private int elapsed;

    FuncClock(Level level, EntitySpec spec) {
        super(level, spec);
        int count = keys.integer("count", 0);
        length = count <= 0 && hasFlag(UP) ? HOUR : count;
        setMessage("");
        if (length <= 0 || !hasFlag(UP | DOWN) || target().isEmpty()) {
            remove();
        }
    }

    @Override
    protected void link() {
        if (!hasFlag(STARTS_OFF)) {
            think(1, this::tick);
        }
    }

    @Override
    protected void use(UseType type) {
        if (hasFlag(STARTS_OFF) && !isThinking()) {
            tick();
        }
    }

    private void tick() {
        if (level.first(target()).orElse(null) instanceof Display display) {
            display.show(format(hasFlag(UP) ? elapsed : length - elapsed));
        }
        think(1, this::tick);
        if (elapsed++ == length) {
            elapsed = 0;
            Quake2Train.firePathTarget(this);
            if (!hasFlag(REPEATS)) {
                remove();
            } else if (hasFlag(STARTS_OFF)) {
                stopThinking();
            }
        }
    }

    private String format(int seconds) {
        return switch (keys.integer("style", 0)) {
            case 0 -> String.format(Locale.ROOT, "%2d", seconds);
            case 1 -> String.format(Locale.ROOT, "%2d:%02d", seconds / 60, seconds % 60);
            case 2 -> String.format(Locale.ROOT, "%2d:%02d:%02d", seconds / HOUR, seconds % HOUR / 60, seconds % 60);
            default -> "";
        };
    }

    @Override
    protected Object phase() {
        return elapsed;
    }
}
