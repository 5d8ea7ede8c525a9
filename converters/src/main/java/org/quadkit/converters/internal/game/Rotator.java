package org.quadkit.converters.internal.game;

import org.joml.Vector3fc;

/** A brush that spins about its origin while it is on. */
public class Rotator extends GameEntity {
    private final Vector3fc degreesPerSecond;
    private final double rampSeconds;
    private boolean isOn;

    /** {@code rampSeconds} is how long it takes to reach its speed, and to stop. */
    public Rotator(Level level, EntitySpec spec, Vector3fc degreesPerSecond, double rampSeconds, boolean startsOn) {
        super(level, spec);
        this.degreesPerSecond = degreesPerSecond;
        this.rampSeconds = rampSeconds;
        isOn = startsOn;
    }

    @Override
    protected void link() {
        if (isOn) {
            spin(degreesPerSecond, rampSeconds);
        }
    }

    @Override
    protected void use(UseType type) {
        if (type.applyTo(isOn) != isOn) {
            isOn = !isOn;
            spin(isOn ? degreesPerSecond : ZERO, rampSeconds);
        }
    }

    @Override
    protected void activate() {
        use(UseType.ON);
    }

    @Override
    protected Object phase() {
        return isOn;
    }
}
