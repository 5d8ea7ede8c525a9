package org.quadkit.converters.internal.quakec;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.formats.bsp.quake.Contents;

/** How monsters get about: in steps that climb stairs and keep off ledges. */
final class MonsterSteps {
    private static final float STEP_HEIGHT = 18;

    /** A goal that is nearer than this along an axis does not draw a monster along it. */
    private static final float DEAD_ZONE = 10;

    private static final Vector3fc POINT = new Vector3f();

    private final Space space;
    private final Edicts edicts;

    MonsterSteps(Server server) {
        space = server.space;
        edicts = server.machine.edicts;
    }

    /** Returns whether it could. */
    boolean walk(Edict monster, float yaw, float distance) {
        boolean moved = canMove(monster) && step(monster, yaw, distance);
        if (moved) {
            space.linkAndTouch(monster);
        }
        return moved;
    }

    /** Keeps its heading for as long as that works, but now and then aims anew. */
    void walkToGoal(Edict monster, float distance) {
        Edict goal = edicts.in(monster, Field.GOAL_ENTITY);
        var reach = new Vector3f(distance);
        boolean hasArrived = monster.fields[Field.ENEMY] != 0
                && goal.touches(
                        monster.vector(Field.ABS_MIN).sub(reach),
                        monster.vector(Field.ABS_MAX).add(reach));
        if (!canMove(monster) || hasArrived) {
            return;
        }
        if (monster.chance.nextInt(4) != 0 && turnAndStep(monster, monster.get(Field.IDEAL_YAW), distance)) {
            return;
        }
        int heading = 45 * Math.floorMod((int) (monster.get(Field.IDEAL_YAW) / 45), 8);
        for (int yaw : headings(monster, goal, heading)) {
            if (turnAndStep(monster, yaw, distance)) {
                return;
            }
        }
        monster.set(Field.IDEAL_YAW, (float) heading);
        if (!isSupported(monster)) {
            monster.setFlag(Edict.PARTLY_ON_GROUND, true);
        }
    }

    /** Towards its ideal yaw, as fast as it may. */
    static void turn(Edict monster) {
        float yaw = wrapped(monster.get(Field.YAW));
        float wanted = monster.get(Field.IDEAL_YAW) - yaw;
        float shortest = wanted >= 180 ? wanted - 360 : wanted <= -180 ? wanted + 360 : wanted;
        float speed = monster.get(Field.YAW_SPEED);
        monster.set(Field.YAW, wrapped(yaw + Math.max(-speed, Math.min(speed, shortest))));
    }

    /** Whether no corner of its box hangs more than a step over the floor under its middle. */
    boolean isSupported(Edict monster) {
        Vector3f min = monster.origin().add(monster.vector(Field.MINS));
        Vector3f max = monster.origin().add(monster.vector(Field.MAXS));
        List<Vector3f> corners = List.of(
                min,
                new Vector3f(max.x, min.y, min.z),
                new Vector3f(min.x, max.y, min.z),
                new Vector3f(max.x, max.y, min.z));
        if (corners.stream()
                .allMatch(corner -> space.contentsAt(new Vector3f(corner).sub(0, 0, 1)) == Contents.SOLID)) {
            return true;
        }
        Sweep middle = floorBelow(monster, new Vector3f(min).lerp(corners.get(3), 0.5f));
        return !middle.isClear()
                && corners.stream()
                        .map(corner -> floorBelow(monster, corner))
                        .allMatch(floor -> !floor.isClear() && middle.end.z - floor.end.z <= STEP_HEIGHT);
    }

    /** In the order in which they are tried: at the goal, along an axis towards it, on, anywhere, and back. */
    private static List<Integer> headings(Edict monster, Edict goal, int heading) {
        Vector3f way = goal.origin().sub(monster.origin());
        List<Integer> yaws = new ArrayList<>();
        if (Math.abs(way.x) > DEAD_ZONE) {
            yaws.add(way.x > 0 ? 0 : 180);
        }
        if (Math.abs(way.y) > DEAD_ZONE) {
            boolean isFirst = monster.chance.nextBoolean() || Math.abs(way.y) > Math.abs(way.x);
            yaws.add(isFirst ? 0 : yaws.size(), way.y > 0 ? 90 : 270);
        }
        if (yaws.size() == 2) {
            yaws.add(0, way.y > 0 ? (way.x > 0 ? 45 : 135) : (way.x > 0 ? 315 : 225));
        }
        yaws.add(heading);
        boolean leftward = monster.chance.nextBoolean();
        for (int yaw = 0; yaw < 360; yaw += 45) {
            yaws.add(leftward ? yaw : 315 - yaw);
        }
        int back = (heading + 180) % 360;
        yaws.removeIf(yaw -> yaw == back);
        yaws.add(back);
        return yaws;
    }

    private static boolean canMove(Edict monster) {
        return monster.hasFlag(Edict.ON_GROUND | Edict.FLIES | Edict.SWIMS);
    }

    /** Returns whether the way is free. It goes only once it nearly faces that way. */
    private boolean turnAndStep(Edict monster, float yaw, float distance) {
        monster.set(Field.IDEAL_YAW, yaw);
        turn(monster);
        Vector3f before = monster.origin();
        boolean isFree = step(monster, yaw, distance);
        float askew = monster.get(Field.YAW) - yaw;
        if (askew > 45 && askew < 315) {
            monster.set(Field.ORIGIN, before);
        }
        space.linkAndTouch(monster);
        return isFree;
    }

    private boolean step(Edict monster, float yaw, float distance) {
        double radians = Math.toRadians(yaw);
        Vector3f origin = monster.origin();
        Vector3f wanted = monster.origin()
                .add((float) (StrictMath.cos(radians) * distance), (float) (StrictMath.sin(radians) * distance), 0);
        if (monster.hasFlag(Edict.FLIES | Edict.SWIMS)) {
            Sweep flight = space.sweep(monster, origin, wanted, Space.Meets.ALL);
            boolean isFree =
                    flight.isClear() && !(monster.hasFlag(Edict.SWIMS) && space.contentsAt(wanted) == Contents.EMPTY);
            monster.set(Field.ORIGIN, isFree ? wanted : origin);
            return isFree;
        }
        Vector3f below = new Vector3f(wanted).sub(0, 0, STEP_HEIGHT);
        Sweep down = space.sweep(monster, new Vector3f(wanted).add(0, 0, STEP_HEIGHT), below, Space.Meets.ALL);
        if (down.startsSolid && !down.isAllSolid) {
            down = space.sweep(monster, wanted, below, Space.Meets.ALL);
        }
        if (down.startsSolid) {
            return false;
        }
        // One whose floor has been pulled away may go anywhere.
        boolean isDesperate = monster.hasFlag(Edict.PARTLY_ON_GROUND);
        if (down.entity == null) {
            monster.set(Field.ORIGIN, isDesperate ? wanted : origin);
            monster.setFlag(isDesperate ? Edict.ON_GROUND : 0, false);
            return isDesperate;
        }
        monster.set(Field.ORIGIN, down.end);
        if (isSupported(monster)) {
            monster.setFlag(Edict.PARTLY_ON_GROUND, false);
            monster.fields[Field.GROUND_ENTITY] = down.entity.number;
            return true;
        }
        monster.set(Field.ORIGIN, isDesperate ? down.end : origin);
        return isDesperate;
    }

    private Sweep floorBelow(Edict monster, Vector3fc point) {
        return space.sweep(
                point, new Vector3f(point).sub(0, 0, 2 * STEP_HEIGHT), POINT, POINT, Space.Meets.BRUSHES, monster);
    }

    private static float wrapped(float degrees) {
        return degrees - 360 * (float) Math.floor(degrees / 360);
    }
}
