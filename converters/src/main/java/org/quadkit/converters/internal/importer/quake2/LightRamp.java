package org.quadkit.converters.internal.importer.quake2;

import java.util.List;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.SwitchedLight;
import org.quadkit.converters.internal.game.UseType;

/** {@code target_lightramp}: fades a light between the two letters of its message, in {@code speed} seconds. */
final class LightRamp extends GameEntity {
    private static final int TOGGLES = 1;
    private static final double FRAME_SECONDS = 0.1;

    private boolean isReversed;
    private int step;

    LightRamp(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected void use(UseType type) {
        step = 0;
        if (message().matches("[a-z]{2}") && message().charAt(0) != message().charAt(1)) {
            fade();
        }
    }

    private void fade() {
        long steps = Math.round(number("speed", 0) / FRAME_SECONDS);
        char from = message().charAt(isReversed ? 1 : 0);
        char to = message().charAt(isReversed ? 0 : 1);
        char letter = step >= steps ? to : (char) (from + Math.floorDiv((long) (to - from) * step, steps));
        level.named(target()).stream()
                .filter(light -> light instanceof SwitchedLight)
                .reduce((earlier, later) -> later)
                .ifPresent(light -> level.setLightStyle((int) light.number("style", 0), String.valueOf(letter)));
        if (step < steps) {
            step++;
            think(FRAME_SECONDS, this::fade);
        } else {
            isReversed ^= hasFlag(TOGGLES);
        }
    }

    @Override
    protected Object phase() {
        return List.of(isReversed, step);
    }
}
