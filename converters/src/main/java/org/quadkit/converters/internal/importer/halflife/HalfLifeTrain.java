package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** A platform whose middle follows a chain of corners. Firing starts and stops it, and its target is the next corner. */
final class HalfLifeTrain extends GameEntity {
    private static final int CORNER_STOPS = 1;
    private static final int CORNER_TELEPORTS = 2;
    private static final int CORNER_FIRES_ONCE = 4;

    private @Nullable GameEntity corner;
    private float speed;
    private boolean isStopped;

    /** A point of a path, which fires its {@code message} when a train passes. */
    static class Corner extends GameEntity {
        Corner(Level level, EntitySpec spec) {
            super(level, spec);
        }

        final void passedBy(GameEntity train, int onceFlag) {
            String fired = message();
            if (hasFlag(onceFlag)) {
                setMessage("");
            }
            level.fire(train, fired, UseType.TOGGLE);
        }
    }

    HalfLifeTrain(Level level, EntitySpec spec) {
        super(level, spec);
        speed = number("speed", 100);
        isStopped = !name().isEmpty();
        setAngles(MoverKeys.angles(keys));
    }

    @Override
    protected void link() {
        level.first(target()).ifPresent(first -> {
            corner = first;
            setTarget(first.target());
            setOrigin(originAt(first));
            if (!isStopped) {
                think(0.1, this::depart);
            }
        });
    }

    @Override
    protected void use(UseType type) {
        isStopped = !isStopped;
        if (!isStopped) {
            depart();
            return;
        }
        halt();
        if (corner != null) {
            setTarget(corner.name());
        }
    }

    @Override
    protected void activate() {
        if (isStopped) {
            use(UseType.ON);
        }
    }

    @Override
    protected Object phase() {
        return List.of(Optional.ofNullable(corner), speed, isStopped);
    }

    private void depart() {
        level.first(target()).ifPresent(next -> {
            if (corner != null) {
                speed = corner.number("speed", speed);
            }
            corner = next;
            setTarget(next.target());
            if (next.hasFlag(CORNER_TELEPORTS)) {
                setOrigin(originAt(next));
            }
            moveTo(originAt(next), speed, () -> arrived(next));
        });
    }

    private void arrived(GameEntity at) {
        if (at instanceof Corner passed) {
            passed.passedBy(this, CORNER_FIRES_ONCE);
        }
        isStopped |= at.hasFlag(CORNER_STOPS);
        float wait = at.number("wait", 0);
        if (isStopped || wait < 0) {
            return;
        }
        if (wait > 0) {
            think(wait, this::depart);
        } else {
            depart();
        }
    }

    private Vector3f originAt(GameEntity pathCorner) {
        return pathCorner.origin().sub(bounds().middle());
    }
}
