package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** A brush that swings through its {@code distance} in degrees, drawn to the middle by a constant acceleration. */
final class Pendulum extends GameEntity {
    private static final int STARTS_ON = 1;
    private static final int RETURNS = 16;

    /** Degrees a second, below which a damped one comes to rest. */
    private static final float SLOWEST = 30;

    private final float distance;
    private final float speed;
    private boolean isOn;
    private double speedLimit;

    private record Parabolic() implements DoubleUnaryOperator {
        @Override
        public double applyAsDouble(double t) {
            return t < 0.5 ? 2 * t * t : 1 - 2 * (1 - t) * (1 - t);
        }
    }

    Pendulum(Level level, EntitySpec spec) {
        super(level, spec);
        distance = keys.number("distance", 0);
        speed = Math.abs(number("speed", 100));
        setAngles(turnedBy(0));
    }

    @Override
    protected void link() {
        if (hasFlag(STARTS_ON)) {
            think(0.1, () -> use(UseType.ON));
        }
    }

    @Override
    protected void use(UseType type) {
        isOn = !isOn && distance != 0;
        halt();
        if (isOn) {
            speedLimit = speed;
            swingOver();
        } else if (hasFlag(RETURNS)) {
            turnTo(turnedBy(0), speed, () -> {});
        }
    }

    @Override
    protected void activate() {
        if (!isOn) {
            use(UseType.ON);
        }
    }

    @Override
    protected Object phase() {
        return List.of(isOn, speedLimit);
    }

    private void swingOver() {
        double acceleration = (double) speed * speed / (2 * Math.abs(distance));
        float offset = angles().sub(turnedBy(distance / 2)).dot(MoverKeys.axis(keys));
        double seconds = 2 * Math.sqrt(2 * Math.abs(offset) / acceleration);
        double damping = Math.max(0, keys.number("damp", 0)) / 1000;
        speedLimit *= StrictMath.exp(-damping * seconds);
        isOn = offset != 0 && (damping == 0 || speedLimit >= SLOWEST);
        float reach = isOn ? (float) Math.min(Math.abs(offset), speedLimit * speedLimit / (2 * acceleration)) : 0;
        travel(origin(), turnedBy(distance / 2 - Math.copySign(reach, offset)), seconds, new Parabolic(), () -> {
            if (isOn) {
                swingOver();
            }
        });
    }

    private Vector3f turnedBy(float degrees) {
        return MoverKeys.angles(keys).fma(degrees, MoverKeys.axis(keys));
    }
}
