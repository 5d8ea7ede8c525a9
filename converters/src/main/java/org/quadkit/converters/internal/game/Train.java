package org.quadkit.converters.internal.game;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;

/** A platform that follows a chain of corners. As it is here it is Quake's: firing starts it, and nothing stops it. */
public class Train extends GameEntity {
    /** What a corner with no wait still costs in Quake, and twice which passes before the first move. */
    private static final double PAUSE_SECONDS = 0.1;

    private final double speed;
    private @Nullable GameEntity corner;
    private boolean hasStarted;

    public Train(Level level, EntitySpec spec, double speed) {
        super(level, spec);
        this.speed = speed;
    }

    @Override
    protected void link() {
        level.first(target()).ifPresent(first -> {
            corner = first;
            setOrigin(originAt(first));
            if (startsAlone()) {
                hasStarted = true;
                think(2 * PAUSE_SECONDS, this::depart);
            }
        });
    }

    protected boolean startsAlone() {
        return name().isEmpty();
    }

    /** The lowest corner of its box follows the path. */
    protected Vector3f originAt(GameEntity pathCorner) {
        return pathCorner.origin().sub(bounds().minX(), bounds().minY(), bounds().minZ());
    }

    /** The corner where it stands, or to which it is on its way. */
    protected final Optional<GameEntity> corner() {
        return Optional.ofNullable(corner);
    }

    /** Sets off for the next corner, if there is one. */
    protected final void depart() {
        corner().flatMap(last -> level.first(last.target())).ifPresent(next -> {
            corner = next;
            approach(next);
        });
    }

    /** Must lead to {@link #arrived}. */
    protected void approach(GameEntity next) {
        moveTo(originAt(next), speed, () -> arrived(next));
    }

    protected void arrived(GameEntity at) {
        float wait = at.number("wait", (float) PAUSE_SECONDS);
        if (wait > 0) {
            think(wait, this::depart);
        }
    }

    @Override
    protected void use(UseType type) {
        if (!hasStarted) {
            hasStarted = true;
            depart();
        }
    }

    @Override
    protected void activate() {
        if (!isThinking()) {
            use(UseType.ON);
        }
    }

    @Override
    protected Object phase() {
        return List.of(corner(), hasStarted);
    }
}
