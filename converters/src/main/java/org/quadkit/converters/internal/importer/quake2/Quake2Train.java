package org.quadkit.converters.internal.importer.quake2;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** {@code func_train} and the ships that fly by. Unlike Quake's, it can be stopped, and sent to any corner. */
final class Quake2Train extends GameEntity {
    private static final int STARTS_ON = 1;
    private static final int TOGGLES = 2;
    private static final int CORNER_TELEPORTS = 1;
    private static final double START_SECONDS = 0.2;
    /** The lowest corner of a ship's box. */
    private static final Vector3fc SHIP_CORNER = new Vector3f(-16, -16, 0);

    private final boolean isShip;
    private @Nullable GameEntity destination;
    private float waitSeconds;
    private boolean isOn;

    /** A ship is hidden until it is fired. */
    Quake2Train(Level level, EntitySpec spec, boolean isShip) {
        super(level, spec);
        this.isShip = isShip;
        setShown(!isShip);
    }

    @Override
    protected void link() {
        nextCorner().ifPresent(first -> {
            setOrigin(originAt(first));
            isOn = name().isEmpty() || hasFlag(STARTS_ON);
            if (isOn) {
                think(START_SECONDS, this::depart);
            }
        });
    }

    @Override
    protected void use(UseType type) {
        setShown(true);
        if (isOn) {
            if (hasFlag(TOGGLES)) {
                stop();
            }
        } else if (destination != null) {
            approach(destination);
        } else {
            depart();
        }
    }

    @Override
    protected void activate() {
        if (!isOn) {
            use(UseType.ON);
        }
    }

    /** For a {@code trigger_elevator}. A train that is busy ignores it. */
    void sendTo(String corner) {
        if (!isThinking()) {
            pick(corner).ifPresent(this::approach);
        }
    }

    private void depart() {
        Optional<GameEntity> next = nextCorner();
        if (next.isPresent() && next.get().hasFlag(CORNER_TELEPORTS)) {
            setOrigin(originAt(next.get()));
            next = nextCorner().filter(corner -> !corner.hasFlag(CORNER_TELEPORTS));
        }
        next.ifPresent(corner -> {
            waitSeconds = corner.number("wait", 0);
            approach(corner);
        });
    }

    private void approach(GameEntity corner) {
        destination = corner;
        isOn = true;
        moveTo(originAt(corner), number("speed", isShip ? 300 : 100), () -> arrived(corner));
    }

    private void arrived(GameEntity corner) {
        firePathTarget(corner);
        if (waitSeconds > 0) {
            think(waitSeconds, this::depart);
        } else if (waitSeconds == 0) {
            depart();
        } else if (hasFlag(TOGGLES)) {
            depart();
            stop();
        }
    }

    /** Fires an entity's {@code pathtarget} in place of its target. */
    static void firePathTarget(GameEntity entity) {
        if (!entity.text("pathtarget").isEmpty()) {
            String target = entity.target();
            entity.setTarget(entity.text("pathtarget"));
            entity.fireTargets();
            entity.setTarget(target);
        }
    }

    private void stop() {
        isOn = false;
        halt();
    }

    /** Takes the next corner off the path. */
    private Optional<GameEntity> nextCorner() {
        Optional<GameEntity> corner = pick(target());
        corner.ifPresent(found -> setTarget(found.text("target")));
        return corner;
    }

    /** A path forks where corners share a name. */
    private Optional<GameEntity> pick(String name) {
        List<GameEntity> named = level.named(name);
        return named.size() > 1
                ? Optional.of(named.get((int) (random() * named.size())))
                : named.stream().findFirst();
    }

    private Vector3f originAt(GameEntity corner) {
        return corner.origin()
                .sub(isShip ? SHIP_CORNER : new Vector3f(bounds().minX(), bounds().minY(), bounds().minZ()));
    }

    @Override
    protected Object phase() {
        return List.of(Optional.ofNullable(destination), waitSeconds, isOn);
    }
}
