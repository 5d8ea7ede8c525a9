package org.quadkit.converters.internal.game;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** A door that draws back, rests, and then slides aside. */
public final class SecretDoor extends GameEntity {
    private static final double REST_SECONDS = 1;
    private static final double MESSAGE_PAUSE_SECONDS = 2;

    private final Behavior behavior;
    private final Vector3fc shut;
    private final Vector3fc halfway;
    private final Cooldown messagePause = new Cooldown(this);
    private boolean isShut = true;
    private boolean staysOpen;

    /**
     * A secret door's keys, as its game reads them.
     *
     * @param waitSeconds how long it stays open; negative for ever
     */
    public record Behavior(
            Vector3fc firstMove, Vector3fc secondMove, double speed, double waitSeconds, boolean isShootable) {}

    public SecretDoor(Level level, EntitySpec spec, Behavior behavior) {
        super(level, spec);
        this.behavior = behavior;
        shut = spec.origin();
        halfway = new Vector3f(shut).add(behavior.firstMove);
        staysOpen = behavior.waitSeconds < 0;
    }

    @Override
    protected void use(UseType type) {
        if (isShut) {
            setMessage("");
            open();
            fireTargets();
        }
    }

    private void open() {
        isShut = false;
        moveTo(halfway, behavior.speed, () -> think(REST_SECONDS, this::slideAside));
    }

    private void slideAside() {
        moveTo(new Vector3f(halfway).add(behavior.secondMove), behavior.speed, () -> {
            if (!staysOpen) {
                think(behavior.waitSeconds, this::slideBack);
            }
        });
    }

    private void slideBack() {
        if (!staysOpen) {
            moveTo(halfway, behavior.speed, () -> think(REST_SECONDS, this::close));
        }
    }

    private void close() {
        moveTo(shut, behavior.speed, () -> isShut = true);
    }

    @Override
    protected void bumped() {
        if (messagePause.tryStart(MESSAGE_PAUSE_SECONDS)) {
            level.show(message());
        }
    }

    @Override
    protected boolean isOperable() {
        return behavior.isShootable && isShut;
    }

    @Override
    protected void operate() {
        use(UseType.TOGGLE);
    }

    @Override
    protected void activate() {
        staysOpen = true;
        if (isShut) {
            open();
        } else {
            slideAside();
        }
    }

    @Override
    protected Object phase() {
        return List.of(isShut, staysOpen);
    }
}
