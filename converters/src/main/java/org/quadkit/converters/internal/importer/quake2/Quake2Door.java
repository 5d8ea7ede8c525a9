package org.quadkit.converters.internal.importer.quake2;

import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.game.BinaryMover.Pace;
import org.quadkit.converters.internal.game.BinaryMover.Stroke;
import org.quadkit.converters.internal.game.Door;
import org.quadkit.converters.internal.game.Door.Opener;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.entity.Entity;

/**
 * {@code func_door}, {@code func_door_rotating} and {@code func_water}. Those with one {@code team} key take the same
 * time to open, and only the first of them answers to being fired.
 */
final class Quake2Door extends Door {
    private static final int STARTS_OPEN = 1;
    private static final int REVERSED = 2;
    private static final int TOGGLES = 32;
    private static final int ROLLS = 64;
    private static final int PITCHES = 128;
    private static final float FIELD_REACH = 60;

    private Stroke teamStroke;
    private Bounds teamField = Bounds.EMPTY;
    private boolean isTeamSlave;

    private Quake2Door(Level level, EntitySpec spec, Stroke stroke, Behavior behavior) {
        super(level, spec, stroke.reversedIf(EntityKeys.hasFlag(spec.keys(), STARTS_OPEN)), behavior);
        teamStroke = super.stroke();
    }

    static Quake2Door sliding(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        float lip = EntityKeys.nonZero(keys, "lip", 8);
        return new Quake2Door(
                level, spec, Stroke.ownSize(spec, EntityKeys.direction(keys), lip, pace(keys, 100, 1)), behavior(keys));
    }

    static Quake2Door rotating(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        // The game reads the distance as a whole number.
        int distance = keys.integer("distance", 0);
        Vector3f turn = axis(keys, ROLLS, PITCHES, REVERSED).mul(distance == 0 ? 90 : distance);
        Pace pace = Pace.steady(EntityKeys.nonZero(keys, "speed", 100));
        return new Quake2Door(level, spec, Stroke.turning(spec.origin(), turn, pace), behavior(keys));
    }

    static Quake2Door water(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        float wait = EntityKeys.nonZero(keys, "wait", -1);
        Pace pace = Pace.steady(EntityKeys.nonZero(keys, "speed", 25));
        return new Quake2Door(
                level,
                spec,
                Stroke.ownSize(spec, EntityKeys.direction(keys), keys.number("lip", 0), pace),
                new Behavior(Opener.NOTHING, wait, wait == -1 || EntityKeys.hasFlag(keys, TOGGLES)));
    }

    /** One degree of roll, pitch or else yaw, as the given spawn flags say. */
    static Vector3f axis(Entity keys, int rolls, int pitches, int reversed) {
        int component = EntityKeys.hasFlag(keys, rolls) ? 2 : EntityKeys.hasFlag(keys, pitches) ? 0 : 1;
        return new Vector3f().setComponent(component, EntityKeys.hasFlag(keys, reversed) ? -1 : 1);
    }

    /** By the keys {@code speed}, {@code accel} and {@code decel}, each times {@code scale}. */
    static Pace pace(Entity keys, float usualSpeed, double scale) {
        float speed = EntityKeys.nonZero(keys, "speed", usualSpeed);
        return AcceleratedPace.of(
                speed * scale,
                EntityKeys.nonZero(keys, "accel", speed) * scale,
                EntityKeys.nonZero(keys, "decel", speed) * scale);
    }

    /** A shot if it has health, else nothing if it has a name, else {@code usual}. */
    static Opener opener(Entity keys, Opener usual) {
        if (keys.number("health", 0) != 0) {
            return Opener.OPERATION;
        }
        return EntityKeys.name(keys, "targetname").isEmpty() ? usual : Opener.NOTHING;
    }

    private static Behavior behavior(Entity keys) {
        return new Behavior(
                opener(keys, Opener.FIELD), EntityKeys.nonZero(keys, "wait", 3), EntityKeys.hasFlag(keys, TOGGLES));
    }

    @Override
    protected void link() {
        if (isTeamSlave) {
            return;
        }
        List<Quake2Door> team = text("team").isEmpty()
                ? List.of(this)
                : level.entities().stream()
                        .filter(other -> other instanceof Quake2Door
                                && other.text("team").equals(text("team")))
                        .map(Quake2Door.class::cast)
                        .toList();
        formTeam(List.copyOf(team), Bounds.EMPTY);
        team.stream().skip(1).forEach(door -> door.isTeamSlave = true);
        if (behavior().opener() == Opener.FIELD) {
            Bounds all = team.stream().map(Quake2Door::reach).reduce(Bounds.EMPTY, Bounds::union);
            teamField = all.grown(FIELD_REACH, 0);
        }
        double shortest = team.stream().mapToDouble(Quake2Door::way).min().orElseThrow();
        if (team.size() > 1 && shortest > 0 && !className().equals("func_water")) {
            double seconds = shortest / EntityKeys.nonZero(keys, "speed", 100);
            team.forEach(door -> door.openIn(seconds));
        }
    }

    /** The box that the engine links it by: about one that is turned, a cube. */
    private Bounds reach() {
        Bounds box = bounds();
        if (!angles().equals(0, 0, 0)) {
            var corner = new Vector3f(-box.minX(), -box.minY(), -box.minZ())
                    .max(new Vector3f(box.maxX(), box.maxY(), box.maxZ()));
            box = new Bounds(0, 0, 0, 0, 0, 0).grown(corner.get(corner.maxComponent()));
        }
        return box.moved(origin()).grown(1);
    }

    private double way() {
        return Math.max(
                teamStroke.start().distance(teamStroke.end()),
                teamStroke.startAngles().distance(teamStroke.endAngles()));
    }

    private void openIn(double seconds) {
        double speed = way() / seconds;
        Pace pace = teamStroke.pace() instanceof AcceleratedPace
                ? pace(keys, 100, speed / EntityKeys.nonZero(keys, "speed", 100))
                : Pace.steady(speed);
        teamStroke = new Stroke(
                teamStroke.start(), teamStroke.startAngles(), teamStroke.end(), teamStroke.endAngles(), pace);
    }

    @Override
    protected Stroke stroke() {
        return teamStroke;
    }

    @Override
    protected Bounds touchBox() {
        return teamField;
    }

    @Override
    protected void use(UseType type) {
        if (!isTeamSlave) {
            super.use(type);
        }
    }

    @Override
    protected void operate() {
        super.use(UseType.TOGGLE);
    }

    @Override
    protected void bumped() {
        if (!name().isEmpty()) {
            super.bumped();
        }
    }

    @Override
    protected void blocked() {
        State mine = state();
        team().stream().filter(door -> door.state() == mine).forEach(door -> ((Quake2Door) door).giveWay());
    }

    private void giveWay() {
        super.blocked();
    }
}
