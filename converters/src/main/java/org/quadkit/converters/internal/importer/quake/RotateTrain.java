package org.quadkit.converters.internal.importer.quake;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** Scourge of Armagon's {@code func_rotate_train}, which carries and turns its targets along {@code path_rotate}s. */
final class RotateTrain extends GameEntity {
    // A corner's flags.
    private static final int SETS_SPIN = 1;
    private static final int HAS_ANGLES = 2;
    private static final int STOPS = 4;
    private static final int ENDS_SPIN = 8;
    private static final int SPEED_IS_SECONDS = 32;

    private static final float JUMP = -1;

    private @Nullable GameEntity corner;
    private float speed;
    private boolean isMoving;

    RotateTrain(Level level, EntitySpec spec) {
        super(level, spec);
        speed = number("speed", 100);
    }

    @Override
    protected void link() {
        RotatedPart.attachTargets(level, this);
        level.first(text("path")).ifPresent(first -> {
            corner = first;
            setOrigin(first.origin());
            if (first.hasFlag(HAS_ANGLES)) {
                setAngles(anglesOf(first));
            }
            if (name().isEmpty()) {
                think(0.2, this::depart);
            }
        });
    }

    @Override
    protected void use(UseType type) {
        if (!isMoving) {
            depart();
        }
    }

    @Override
    protected void activate() {
        use(UseType.ON);
    }

    private void depart() {
        GameEntity from = corner;
        GameEntity to = from == null ? null : level.first(from.target()).orElse(null);
        if (from == null || to == null) {
            return;
        }
        corner = to;
        isMoving = true;
        if (from.hasFlag(SETS_SPIN)) {
            spin(from.vector("rotate"), 0);
        }
        float stated = from.number("speed", 0);
        if (stated == JUMP) {
            setOrigin(to.origin());
            think(0.01, () -> arrive(to));
        } else {
            boolean isTimed = from.hasFlag(SPEED_IS_SECONDS);
            speed = stated > 0 && !isTimed ? stated : speed;
            travel(
                    to.origin(),
                    to.hasFlag(HAS_ANGLES) ? anglesOf(to) : angles(),
                    isTimed ? stated : origin().distance(to.origin()) / speed,
                    DoubleUnaryOperator.identity(),
                    () -> arrive(to));
        }
        if (!from.text("event").isEmpty()) {
            level.show(from.text("message"));
            level.fire(from.text("event"), UseType.TOGGLE);
        }
    }

    private void arrive(GameEntity at) {
        isMoving = false;
        float wait = at.number("wait", 0);
        boolean halts = at.hasFlag(STOPS) || wait != 0;
        if (at.hasFlag(HAS_ANGLES)) {
            Vector3f angles = anglesOf(at);
            setAngles(angles.sub(new Vector3f(angles).div(360).floor().mul(360)));
        } else if (halts && at.hasFlag(ENDS_SPIN)) {
            setAngles(angles());
        }
        if (!halts) {
            depart();
        } else if (!at.hasFlag(STOPS)) {
            think(wait, this::depart);
        }
    }

    private static Vector3f anglesOf(GameEntity pathCorner) {
        return pathCorner.text("angles").isEmpty()
                ? new Vector3f(0, pathCorner.number("angle", 0), 0)
                : pathCorner.vector("angles");
    }

    @Override
    protected Object phase() {
        return List.of(corner == null ? this : corner, speed, isMoving);
    }
}
