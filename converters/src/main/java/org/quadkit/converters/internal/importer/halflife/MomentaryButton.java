package org.quadkit.converters.internal.importer.halflife;

import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.quadkit.converters.internal.game.BinaryMover;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;

/** A wheel that a player keeps turning in the game. Here one use turns it all the way, and the next one back. */
final class MomentaryButton extends GameEntity {
    /** It only follows the other wheels of its target. */
    static final int IS_DOOR = 1;

    private static final int RETURNS = 16;

    private boolean isTurned;

    /** The door that a wheel winds open. */
    static final class WoundDoor extends GameEntity {
        private final BinaryMover.Stroke stroke;

        WoundDoor(Level level, EntitySpec spec) {
            super(level, spec);
            stroke = MoverKeys.slide(spec, keys.number("lip", 0), 1).reversedIf(hasFlag(MoverKeys.STARTS_OPEN));
            setOrigin(stroke.start());
        }

        private void wind(boolean open, double seconds) {
            travel(open ? stroke.end() : stroke.start(), ZERO, seconds, DoubleUnaryOperator.identity(), () -> {});
        }
    }

    MomentaryButton(Level level, EntitySpec spec) {
        super(level, spec);
        setAngles(MoverKeys.angles(keys));
    }

    @Override
    protected boolean isOperable() {
        return !hasFlag(IS_DOOR);
    }

    @Override
    protected void operate() {
        float back = keys.number("returnspeed", 0);
        double seconds = turnAll(!isTurned, number("speed", 100));
        if (isTurned && hasFlag(RETURNS) && back > 0) {
            think(seconds, () -> turnAll(false, back));
        }
    }

    @Override
    protected void activate() {
        if (isOperable()) {
            turnAll(true, number("speed", 100));
        }
    }

    @Override
    protected Object phase() {
        return isTurned;
    }

    /** Turns it with its doors and their other wheels, and returns how long that takes. */
    private double turnAll(boolean out, float speed) {
        double seconds = angles().distance(end(out)) / Math.abs(speed);
        for (GameEntity other : level.entities()) {
            if (other instanceof MomentaryButton wheel
                    && (wheel.equals(this)
                            || (!target().isEmpty() && wheel.target().equals(target())))) {
                wheel.isTurned = out;
                wheel.travel(wheel.origin(), wheel.end(out), seconds, DoubleUnaryOperator.identity(), () -> {});
            }
        }
        for (GameEntity fired : level.named(target())) {
            if (fired instanceof WoundDoor door) {
                // With a negative distance, the wheel starts at the end where the door is open.
                door.wind(out == keys.number("distance", 0) >= 0, seconds);
            }
        }
        return seconds;
    }

    private Vector3f end(boolean out) {
        return MoverKeys.angles(keys).fma(out ? keys.number("distance", 0) : 0, MoverKeys.axis(keys));
    }
}
