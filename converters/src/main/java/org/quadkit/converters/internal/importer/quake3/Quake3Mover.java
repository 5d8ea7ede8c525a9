package org.quadkit.converters.internal.importer.quake3;

import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.game.BinaryMover;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.entity.Entity;

/** A door, plat or button. Firing one that is under way turns it round, and it fires its own targets at its end. */
final class Quake3Mover extends BinaryMover {
    private static final int DOOR_STARTS_OPEN = 1;
    /** How far a door's field reaches to each side. */
    private static final float DOOR_REACH = 120;

    private static final float PLAT_INSET = 33;
    private static final float PLAT_FIELD_HEIGHT = 8;
    private static final double PLAT_WAIT_SECONDS = 1;

    private final Kind kind;
    private final double waitSeconds;
    /** The first is the master, whose state and wait count for all. */
    private List<Quake3Mover> team = List.of(this);

    private Bounds field = Bounds.EMPTY;
    private boolean answersToName = true;
    private boolean isShootable;
    private boolean isHeldOut;
    /** The game adds a wait to its clock, and takes a sum below zero for never. Later, such a wait is none. */
    private boolean waitsForEver;

    private enum Kind {
        DOOR,
        PLAT,
        BUTTON
    }

    private Quake3Mover(Level level, EntitySpec spec, Kind kind, Stroke stroke, double waitSeconds) {
        super(level, spec, stroke);
        this.kind = kind;
        this.waitSeconds = waitSeconds;
        isShootable = kind != Kind.PLAT && keys.integer("health", 0) != 0;
    }

    static Quake3Mover door(Level level, EntitySpec spec) {
        Stroke stroke = slide(spec, 8, 400).reversedIf(EntityKeys.hasFlag(spec.keys(), DOOR_STARTS_OPEN));
        return new Quake3Mover(level, spec, Kind.DOOR, stroke, EntityKeys.nonZero(spec.keys(), "wait", 2));
    }

    static Quake3Mover button(Level level, EntitySpec spec) {
        return new Quake3Mover(
                level, spec, Kind.BUTTON, slide(spec, 4, 40), EntityKeys.nonZero(spec.keys(), "wait", 1));
    }

    static Quake3Mover plat(Level level, EntitySpec spec) {
        Entity keys = spec.keys();
        float drop = keys.number("height", spec.size().z() - keys.number("lip", 8));
        float speed = keys.number("speed", 200);
        Stroke stroke = Stroke.sliding(spec.origin(), new Vector3f(0, 0, -drop), Pace.steady(speed == 0 ? 100 : speed));
        return new Quake3Mover(level, spec, Kind.PLAT, stroke.reversedIf(true), PLAT_WAIT_SECONDS);
    }

    private static Stroke slide(EntitySpec spec, float usualLip, float usualSpeed) {
        Entity keys = spec.keys();
        return Stroke.ownSize(
                spec,
                EntityKeys.direction(keys),
                keys.number("lip", usualLip),
                Pace.steady(EntityKeys.nonZero(keys, "speed", usualSpeed)));
    }

    @Override
    protected void link() {
        if (!text("team").isEmpty() && team.size() == 1) {
            formTeam();
        }
        if (kind == Kind.PLAT && name().isEmpty()) {
            field = platField();
        } else if (kind == Kind.DOOR
                && isMaster()
                && !isShootable
                && team.stream().allMatch(door -> door.name().isEmpty())) {
            field = doorField();
            team.forEach(door -> door.isShootable = true);
        }
        if (waitSeconds < 0) {
            waitsForEver = true;
            after(-waitSeconds, () -> waitsForEver = false);
        }
    }

    /** A team has one name: the last that a member states. */
    private void formTeam() {
        List<Quake3Mover> members = level.entities().stream()
                .filter(other ->
                        other instanceof Quake3Mover && other.text("team").equals(text("team")))
                .map(Quake3Mover.class::cast)
                .toList();
        Quake3Mover named =
                members.stream().filter(member -> !member.name().isEmpty()).reduce(this, (earlier, later) -> later);
        for (Quake3Mover member : members) {
            member.team = members;
            member.answersToName = member.equals(named);
            level.bind(member, this);
        }
    }

    /** The team's box, grown along its thinnest axis. */
    private Bounds doorField() {
        Bounds box = team.stream()
                .map(GameEntity::worldBounds)
                .reduce(Bounds.EMPTY, Bounds::union)
                .grown(1);
        Vector3f size = box.size();
        int axis = size.x <= Math.min(size.y, size.z) ? 0 : size.y <= size.z ? 1 : 2;
        Vector3f reach = new Vector3f().setComponent(axis, DOOR_REACH);
        return box.moved(reach).union(box.moved(reach.negate()));
    }

    /** The middle of the plat where it rests. */
    private Bounds platField() {
        Bounds box = worldBounds();
        float insetX = Math.min(PLAT_INSET, box.size().x / 2);
        float insetY = Math.min(PLAT_INSET, box.size().y / 2);
        return new Bounds(
                box.minX() + insetX,
                box.minY() + insetY,
                box.minZ(),
                box.maxX() - insetX,
                box.maxY() - insetY,
                box.maxZ() + PLAT_FIELD_HEIGHT);
    }

    @Override
    protected void use(UseType type) {
        if (answersToName) {
            master().trip();
        }
    }

    private void trip() {
        switch (state()) {
            case AT_START, RETURNING -> team.forEach(Quake3Mover::goOut);
            case OUTBOUND -> sendBack();
            case AT_END -> stay(waitSeconds);
        }
    }

    private void sendBack() {
        if (!isHeldOut) {
            team.forEach(Quake3Mover::goBack);
        }
    }

    private void stay(double seconds) {
        if (isMaster() && !waitsForEver) {
            think(seconds, this::sendBack);
        }
    }

    @Override
    protected void reachedEnd() {
        stay(waitSeconds);
        fireTargets();
    }

    @Override
    protected Bounds touchBox() {
        return field;
    }

    @Override
    protected void touched() {
        if (kind == Kind.DOOR ? state() != State.OUTBOUND : state() == State.AT_START) {
            master().trip();
        }
    }

    @Override
    protected void bumped() {
        if (kind == Kind.PLAT && state() == State.AT_END) {
            stay(PLAT_WAIT_SECONDS);
        } else if (kind == Kind.BUTTON && !isShootable && state() == State.AT_START) {
            master().trip();
        }
    }

    @Override
    protected boolean isOperable() {
        return (isShootable || kind == Kind.BUTTON) && state() == State.AT_START;
    }

    @Override
    protected void operate() {
        master().trip();
    }

    /** A crusher gives way too, since nothing is crushed here. */
    @Override
    protected void blocked() {
        master().trip();
    }

    @Override
    protected void activate() {
        if (kind == Kind.DOOR) {
            isHeldOut = true;
            if (!isOut()) {
                goOut();
            }
        }
    }

    @Override
    protected Object phase() {
        return List.of(state(), isHeldOut, waitsForEver);
    }

    private Quake3Mover master() {
        return team.get(0);
    }

    private boolean isMaster() {
        return equals(master());
    }
}
