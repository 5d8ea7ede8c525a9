package org.quadkit.converters.internal.quakec;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.formats.bsp.quake.Contents;

/** Moves an entity through one frame of the server, and lets it think. */
final class Physics {
    private static final float MAX_SPEED = 2000;
    private static final float BOUNCE = 1.5f;

    /** A bouncing thing comes to rest when it rises slower than this. */
    private static final float LEAST_BOUNCE = 60;

    private static final float LEAST_SPEED = 0.1f;
    private static final int MAX_SLIDES = 4;

    private final Server server;
    private final Space space;
    private final Edicts edicts;
    private final int gravityField;

    Physics(Server server) {
        this.server = server;
        space = server.space;
        edicts = server.machine.edicts;
        gravityField = server.machine.progs.field("gravity", Progs.Type.FLOAT);
    }

    void run(Edict edict, float seconds) {
        switch (edict.moveType()) {
            case Edict.MOVE_PUSH -> runPusher(edict, seconds);
            case Edict.MOVE_STEP, Edict.MOVE_WALK -> runStepper(edict, seconds);
            case Edict.MOVE_TOSS, Edict.MOVE_BOUNCE, Edict.MOVE_GIB, Edict.MOVE_FLY, Edict.MOVE_MISSILE ->
                runTossed(edict, seconds);
            case Edict.MOVE_NOCLIP -> {
                if (think(edict, seconds)) {
                    spin(edict, seconds);
                    edict.set(
                            Field.ORIGIN,
                            edict.origin().add(edict.vector(Field.VELOCITY).mul(seconds)));
                    space.link(edict);
                }
            }
            default -> think(edict, seconds);
        }
    }

    /** At the very time that it asked for, if that falls in this frame. Returns whether it is still there. */
    boolean think(Edict edict, float seconds) {
        float due = edict.get(Field.NEXT_THINK);
        if (due > 0 && due <= server.time() + seconds) {
            edict.set(Field.NEXT_THINK, 0);
            server.call(edict, Field.THINK, edicts.world(), Math.max(due, server.time()));
        }
        return !edict.isFree;
    }

    /** Each of two that meet is told. */
    void impact(Edict mover, Edict obstacle) {
        if (mover.solid() != Edict.SOLID_NOT) {
            server.call(mover, Field.TOUCH, obstacle);
        }
        if (obstacle.solid() != Edict.SOLID_NOT) {
            server.call(obstacle, Field.TOUCH, mover);
        }
    }

    /** A pusher has a clock of its own, which stands while it is blocked. It moves no further than to its next thought. */
    private void runPusher(Edict pusher, float seconds) {
        float before = pusher.get(Field.LOCAL_TIME);
        float due = pusher.get(Field.NEXT_THINK);
        boolean arrives = due < before + seconds;
        float moving = arrives ? due - before : seconds;
        if (moving > 0 && push(pusher, moving)) {
            float now = arrives ? due : before + seconds;
            pusher.set(Field.LOCAL_TIME, now);
            if (due <= now) {
                pusher.set(Field.NEXT_THINK, 0);
                server.call(pusher, Field.THINK, edicts.world());
            }
        }
    }

    /** Takes along what rides on it or is in its way. If one of those cannot move, nothing does. */
    private boolean push(Edict pusher, float seconds) {
        if (!pusher.isZero(Field.ANGULAR_VELOCITY)) {
            pusher.hasTurned = true;
            spin(pusher, seconds);
        }
        if (pusher.isZero(Field.VELOCITY)) {
            return true;
        }
        Vector3f move = pusher.vector(Field.VELOCITY).mul(seconds);
        Map<Edict, Vector3f> origins = new LinkedHashMap<>();
        origins.put(pusher, pusher.origin());
        pusher.set(Field.ORIGIN, pusher.origin().add(move));
        space.link(pusher);
        for (Edict load : loadsOf(pusher)) {
            origins.put(load, load.origin());
            if (!carry(pusher, load, move)) {
                origins.forEach((moved, origin) -> {
                    moved.set(Field.ORIGIN, origin);
                    space.link(moved);
                });
                server.call(pusher, Field.BLOCKED, load);
                return false;
            }
        }
        return true;
    }

    /** The walker gives way by itself, so the player is none. */
    private List<Edict> loadsOf(Edict pusher) {
        Vector3f min = pusher.vector(Field.ABS_MIN);
        Vector3f max = pusher.vector(Field.ABS_MAX);
        List<Edict> loads = new ArrayList<>();
        server.machine.spend(edicts.count() / 2);
        for (int number = 2; number < edicts.count() && Edict.blocks(pusher.solid()); number++) {
            Edict other = edicts.get(number);
            int type = other.moveType();
            if (other.isFree || type == Edict.MOVE_NONE || type == Edict.MOVE_PUSH || type == Edict.MOVE_NOCLIP) {
                continue;
            }
            boolean rides = other.fields[Field.GROUND_ENTITY] == pusher.number && other.hasFlag(Edict.ON_GROUND);
            if (rides || (other.touches(min, max) && space.isStuck(other))) {
                loads.add(other);
            }
        }
        return loads;
    }

    /** Returns false if the load blocks the pusher. */
    private boolean carry(Edict pusher, Edict load, Vector3fc move) {
        load.setFlag(Edict.ON_GROUND, false);
        int solid = pusher.fields[Field.SOLID];
        pusher.set(Field.SOLID, Edict.SOLID_NOT);
        shove(load, move);
        pusher.fields[Field.SOLID] = solid;
        if (load.isFree || load.get(Field.MINS) == load.get(Field.MAXS) || !space.isStuck(load)) {
            return true;
        }
        if (Edict.blocks(load.solid())) {
            return false;
        }
        // A corpse or an item is squeezed to a point.
        var point = new Vector3f(0, 0, load.get(Field.MINS + 2));
        load.set(Field.MINS, point);
        load.set(Field.MAXS, point);
        return true;
    }

    private Sweep shove(Edict edict, Vector3fc move) {
        Space.Meets meets = Edict.blocks(edict.solid()) ? Space.Meets.ALL : Space.Meets.BRUSHES;
        Sweep sweep = space.sweep(
                edict,
                edict.origin(),
                edict.origin().add(move),
                edict.moveType() == Edict.MOVE_MISSILE ? Space.Meets.ALL_AS_MISSILE : meets);
        edict.set(Field.ORIGIN, sweep.end);
        space.linkAndTouch(edict);
        if (sweep.entity != null) {
            impact(edict, sweep.entity);
        }
        return sweep;
    }

    private void runTossed(Edict edict, float seconds) {
        if (!think(edict, seconds) || edict.hasFlag(Edict.ON_GROUND)) {
            return;
        }
        int type = edict.moveType();
        accelerate(edict, type == Edict.MOVE_FLY || type == Edict.MOVE_MISSILE ? 0 : seconds);
        spin(edict, seconds);
        Sweep sweep = shove(edict, edict.vector(Field.VELOCITY).mul(seconds));
        if (sweep.entity == null || sweep.isClear() || edict.isFree) {
            return;
        }
        boolean bounces = edict.moveType() == Edict.MOVE_BOUNCE;
        Vector3f velocity = deflected(edict.vector(Field.VELOCITY), sweep.normal, bounces ? BOUNCE : 1);
        if (sweep.hitFloor() && (!bounces || velocity.z < LEAST_BOUNCE)) {
            edict.standOn(sweep.entity);
            edict.set(Field.ANGULAR_VELOCITY, velocity.zero());
        }
        edict.set(Field.VELOCITY, velocity);
        noteLiquid(edict);
    }

    /** A monster walks by its own code, and is moved here only while it falls. */
    private void runStepper(Edict edict, float seconds) {
        boolean falls = !edict.hasFlag(Edict.ON_GROUND | Edict.FLIES | Edict.SWIMS);
        if (falls) {
            accelerate(edict, seconds);
            slide(edict, seconds);
            space.linkAndTouch(edict);
        }
        int x = edict.fields[Field.ORIGIN];
        int y = edict.fields[Field.ORIGIN + 1];
        if (think(edict, seconds)
                && (falls
                        || edict.fields[Field.WATER_TYPE] == 0
                        || x != edict.fields[Field.ORIGIN]
                        || y != edict.fields[Field.ORIGIN + 1])) {
            noteLiquid(edict);
        }
    }

    private void slide(Edict edict, float seconds) {
        Vector3f first = edict.vector(Field.VELOCITY);
        float left = seconds;
        Vector3f lastNormal = null;
        for (int slides = 0; slides < MAX_SLIDES && !edict.isFree && !edict.isZero(Field.VELOCITY); slides++) {
            Vector3f end = edict.origin().add(edict.vector(Field.VELOCITY).mul(left));
            Sweep sweep = space.sweep(edict, edict.origin(), end, Space.Meets.ALL);
            if (sweep.isAllSolid) {
                edict.set(Field.VELOCITY, new Vector3f());
                return;
            }
            edict.set(Field.ORIGIN, sweep.end);
            Edict obstacle = sweep.entity;
            if (obstacle == null || sweep.isClear()) {
                return;
            }
            if (sweep.hitFloor() && obstacle.solid() == Edict.SOLID_BSP) {
                edict.standOn(obstacle);
            }
            impact(edict, obstacle);
            left -= left * sweep.fraction;
            Vector3f velocity = deflected(edict.vector(Field.VELOCITY), sweep.normal, 1);
            if (lastNormal != null && sweep.fraction == 0 && velocity.dot(lastNormal) < 0) {
                Vector3f crease = lastNormal.cross(sweep.normal);
                velocity = crease.mul(crease.dot(velocity));
            }
            edict.set(Field.VELOCITY, velocity.dot(first) > 0 ? velocity : velocity.zero());
            lastNormal = sweep.normal;
        }
    }

    private void accelerate(Edict edict, float secondsOfGravity) {
        float weight = edict.getIfDeclared(gravityField);
        Vector3f velocity = edict.vector(Field.VELOCITY);
        velocity.z -= (weight == 0 ? 1 : weight) * server.console.gravity() * secondsOfGravity;
        for (int axis = 0; axis < 3; axis++) {
            float speed = velocity.get(axis);
            edict.set(
                    Field.VELOCITY + axis,
                    Float.isNaN(speed) ? 0 : Floats.constrainToRange(speed, -MAX_SPEED, MAX_SPEED));
        }
    }

    private static void spin(Edict edict, float seconds) {
        edict.set(
                Field.ANGLES,
                edict.vector(Field.ANGLES)
                        .add(edict.vector(Field.ANGULAR_VELOCITY).mul(seconds)));
    }

    private static Vector3f deflected(Vector3f velocity, Vector3fc normal, float restitution) {
        velocity.sub(new Vector3f(normal).mul(restitution * velocity.dot(normal)));
        for (int axis = 0; axis < 3; axis++) {
            if (Math.abs(velocity.get(axis)) < LEAST_SPEED) {
                velocity.setComponent(axis, 0);
            }
        }
        return velocity;
    }

    /** The engine's odd values, which mods read: 1 at first, and later the contents of dry air. */
    private void noteLiquid(Edict edict) {
        int contents = space.contentsAt(edict.origin());
        boolean counts = edict.get(Field.WATER_TYPE) == 0 || contents <= Contents.WATER;
        edict.set(Field.WATER_TYPE, (float) (counts ? contents : Contents.EMPTY));
        edict.set(Field.WATER_LEVEL, (float) (counts ? 1 : contents));
    }
}
