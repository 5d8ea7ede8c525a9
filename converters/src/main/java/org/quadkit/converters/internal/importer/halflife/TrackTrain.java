package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** A vehicle on a track, which faces the point that lies a wheelbase ahead. A player's use starts and stops it. */
final class TrackTrain extends GameEntity {
    private static final int STAYS_LEVEL = 1;
    private static final int NO_CONTROL = 2;

    /** A track may loop back to a point at the same place. */
    private static final int MAX_POINTS_AHEAD = 64;

    private @Nullable Point last;
    private float speed;
    private boolean hasControls;

    /** A {@code path_track}. Firing throws its switch, or if it has none, opens and closes it. */
    static final class Point extends HalfLifeTrain.Corner {
        private static final int CLOSED = 1;
        private static final int FIRES_ONCE = 2;
        private static final int BRANCHES_IN_REVERSE = 4;
        private static final int TAKES_CONTROL = 8;

        private boolean isOpen;
        private boolean isStraight = true;

        Point(Level level, EntitySpec spec) {
            super(level, spec);
            isOpen = !hasFlag(CLOSED);
        }

        @Override
        protected void use(UseType type) {
            if (named(level, text("altpath")).isPresent()) {
                isStraight = type.applyTo(isStraight);
            } else {
                isOpen = type.applyTo(isOpen);
            }
        }

        @Override
        protected Object phase() {
            return List.of(isOpen, isStraight);
        }

        private Optional<Point> next() {
            return named(level, isStraight || hasFlag(BRANCHES_IN_REVERSE) ? target() : text("altpath"));
        }

        private static Optional<Point> named(Level level, String name) {
            return level.first(name).filter(Point.class::isInstance).map(Point.class::cast);
        }
    }

    TrackTrain(Level level, EntitySpec spec) {
        super(level, spec);
        hasControls = !hasFlag(NO_CONTROL);
        setAngles(MoverKeys.angles(keys));
    }

    @Override
    protected void link() {
        Point.named(level, target()).ifPresent(first -> {
            last = first;
            setOrigin(above(first));
            setAngles(facingFrom(first));
            speed = Math.max(0, keys.number("startspeed", 0));
            // The game finds the track in one tenth of a second, and sets off in the next.
            think(0.2, this::drive);
        });
    }

    @Override
    protected void use(UseType type) {
        boolean runs = type.applyTo(speed != 0);
        if (runs != (speed != 0)) {
            halt();
            speed = runs ? Math.abs(number("speed", 100)) : 0;
            drive();
        }
    }

    @Override
    protected boolean isOperable() {
        return hasControls;
    }

    @Override
    protected void operate() {
        use(UseType.TOGGLE);
    }

    @Override
    protected void activate() {
        use(UseType.ON);
    }

    @Override
    protected Object phase() {
        return List.of(Optional.ofNullable(last), speed, hasControls);
    }

    private void drive() {
        Point from = last;
        if (from == null || speed == 0) {
            return;
        }
        Point next = from.next().filter(point -> point.isOpen).orElse(null);
        if (next == null) {
            speed = 0;
            level.fire(this, from.text("netname"), UseType.TOGGLE);
            return;
        }
        float straight = origin().distance(above(next)) - wheelbase();
        if (straight > 1) {
            Vector3f way = above(next).sub(origin());
            roll(origin().add(way.normalize(straight, new Vector3f())), facing(way), () -> enterBend(next));
        } else {
            enterBend(next);
        }
    }

    private void enterBend(Point next) {
        roll(above(next), facingFrom(next), () -> {
            last = next;
            hasControls &= !next.hasFlag(Point.TAKES_CONTROL);
            if (!hasControls) {
                speed = Math.abs(next.number("speed", speed));
            }
            next.passedBy(this, Point.FIRES_ONCE);
            if (!isThinking()) {
                drive();
            }
        });
    }

    /** Turns the short way round. */
    private void roll(Vector3fc to, Vector3fc facing, Runnable arrived) {
        Vector3f from = angles();
        from.y -= 360 * Math.round((from.y - facing.y()) / 360);
        setAngles(from);
        travel(to, facing, origin().distance(to) / speed, DoubleUnaryOperator.identity(), arrived);
    }

    private Vector3f facingFrom(Point start) {
        Point at = start;
        Vector3f ahead = at.origin();
        float left = wheelbase();
        for (int i = 0; i < MAX_POINTS_AHEAD && left > 0 && at.next().isPresent(); i++) {
            at = at.next().orElseThrow();
            float length = ahead.distance(at.origin());
            ahead.lerp(at.origin(), left < length ? left / length : 1);
            left -= length;
        }
        return facing(ahead.sub(start.origin()));
    }

    /** Trains are built facing west. */
    private Vector3f facing(Vector3fc way) {
        double run = StrictMath.hypot(way.x(), way.y());
        if (run == 0) {
            return angles();
        }
        return new Vector3f()
                .set(
                        hasFlag(STAYS_LEVEL) ? 0 : Math.toDegrees(StrictMath.atan2(way.z(), run)),
                        Math.toDegrees(StrictMath.atan2(way.y(), way.x())) + 180,
                        0);
    }

    private float wheelbase() {
        return Math.abs(number("wheels", 100));
    }

    private Vector3f above(Point point) {
        return point.origin().add(0, 0, keys.number("height", 0));
    }
}
