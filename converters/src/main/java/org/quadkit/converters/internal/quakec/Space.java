package org.quadkit.converters.internal.quakec;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/** Where the entities of a run are: what a move meets, and which triggers it sets off. */
final class Space {
    /** The size at which a missile meets monsters. */
    private static final Vector3fc MISSILE_MINS = new Vector3f(-15);

    private static final Vector3fc MISSILE_MAXS = new Vector3f(15);

    /** How far to the side an item is picked up from. */
    private static final float ITEM_REACH = 15;

    /** In instructions, even where it finds nothing. */
    private static final int SEARCH_COST = 16;

    private final Server server;
    private final Edicts edicts;
    private final Hulls hulls;

    /** By number: those that were last linked as solids, and as triggers. */
    private final BitSet solids = new BitSet();

    private final BitSet triggers = new BitSet();

    /** What a move meets besides the map's brushes. */
    enum Meets {
        ALL,
        BRUSHES,
        ALL_AS_MISSILE
    }

    Space(Server server, Hulls.Lumps map) {
        this.server = server;
        edicts = server.machine.edicts;
        hulls = new Hulls(map, server.machine);
    }

    int contentsAt(Vector3fc point) {
        return hulls.contentsAt(point);
    }

    /** Makes a change of an entity's origin, size or solidity known to the others. */
    void link(Edict edict) {
        if (edict.isFree || edict.number == 0) {
            return;
        }
        boolean isItem = edict.hasFlag(Edict.ITEM);
        for (int axis = 0; axis < 3; axis++) {
            float margin = !isItem ? 1 : axis < 2 ? ITEM_REACH : 0;
            float origin = edict.get(Field.ORIGIN + axis);
            edict.set(Field.ABS_MIN + axis, origin + edict.get(Field.MINS + axis) - margin);
            edict.set(Field.ABS_MAX + axis, origin + edict.get(Field.MAXS + axis) + margin);
        }
        edict.linkedSolid = edict.solid();
        solids.set(edict.number, Edict.blocks(edict.linkedSolid));
        triggers.set(edict.number, edict.linkedSolid == Edict.SOLID_TRIGGER);
    }

    void linkAndTouch(Edict edict) {
        link(edict);
        if (edict.linkedSolid != Edict.SOLID_NOT) {
            for (Edict trigger : triggersAround(edict)) {
                if (isTouching(trigger, edict)) {
                    server.call(trigger, Field.TOUCH, edict);
                }
            }
        }
    }

    /** Each is to be checked with {@link #isTouching} in its turn, since one may move the entity or remove another. */
    List<Edict> triggersAround(Edict edict) {
        return among(triggers, edict.vector(Field.ABS_MIN), edict.vector(Field.ABS_MAX));
    }

    boolean isTouching(Edict trigger, Edict edict) {
        return trigger.number != edict.number
                && trigger.solid() == Edict.SOLID_TRIGGER
                && trigger.touches(edict.vector(Field.ABS_MIN), edict.vector(Field.ABS_MAX));
    }

    /** Moves an entity's own box. */
    Sweep sweep(Edict mover, Vector3fc from, Vector3fc to, Meets meets) {
        return sweep(from, to, mover.vector(Field.MINS), mover.vector(Field.MAXS), meets, mover);
    }

    boolean isStuck(Edict edict) {
        return sweep(edict, edict.origin(), edict.origin(), Meets.ALL).startsSolid;
    }

    /** It passes through {@code mover}, its owner and what it owns. */
    Sweep sweep(Vector3fc from, Vector3fc to, Vector3fc mins, Vector3fc maxs, Meets meets, Edict mover) {
        Sweep nearest = against(edicts.world(), from, to, mins, maxs);
        boolean isMissile = meets == Meets.ALL_AS_MISSILE;
        Vector3f min =
                new Vector3f(from).min(to).add(isMissile ? MISSILE_MINS : mins).sub(1, 1, 1);
        Vector3f max =
                new Vector3f(from).max(to).add(isMissile ? MISSILE_MAXS : maxs).add(1, 1, 1);
        for (Edict other : among(solids, min, max)) {
            if (nearest.isAllSolid) {
                break;
            }
            if (stops(other, mover, meets)) {
                Sweep found = isMissile && other.hasFlag(Edict.MONSTER)
                        ? against(other, from, to, MISSILE_MINS, MISSILE_MAXS)
                        : against(other, from, to, mins, maxs);
                if (found.startsSolid || found.fraction < nearest.fraction) {
                    found.startsSolid |= nearest.startsSolid;
                    nearest = found;
                }
            }
        }
        return nearest;
    }

    private List<Edict> among(BitSet numbers, Vector3f min, Vector3f max) {
        List<Edict> found = new ArrayList<>();
        int tried = 0;
        for (int number = numbers.nextSetBit(0); number >= 0; number = numbers.nextSetBit(number + 1), tried++) {
            Edict edict = edicts.get(number);
            if (edict.linkedSolid != Edict.SOLID_NOT && edict.touches(min, max)) {
                found.add(edict);
            }
        }
        server.machine.spend(SEARCH_COST + tried / 2 + 8 * found.size());
        return found;
    }

    private static boolean stops(Edict other, Edict mover, Meets meets) {
        return Edict.blocks(other.solid())
                && other.number != mover.number
                && (meets != Meets.BRUSHES || other.solid() == Edict.SOLID_BSP)
                // Points stop only points.
                && (mover.get(Field.SIZE) == 0 || other.get(Field.SIZE) != 0)
                && other.fields[Field.OWNER] != mover.number
                && mover.fields[Field.OWNER] != other.number;
    }

    private Sweep against(Edict solid, Vector3fc from, Vector3fc to, Vector3fc mins, Vector3fc maxs) {
        int model = solid.number == 0 ? 0 : server.precache.brushModel(solid);
        Sweep sweep = model == 0 || (model > 0 && solid.solid() == Edict.SOLID_BSP)
                ? hulls.sweep(model, solid.number == 0 ? new Vector3f() : solid.origin(), from, to, mins, maxs)
                : throughBox(
                        solid.vector(Field.MINS).sub(maxs).add(solid.origin()),
                        solid.vector(Field.MAXS).sub(mins).add(solid.origin()),
                        from,
                        to);
        if (!sweep.isClear() || sweep.startsSolid) {
            sweep.entity = solid;
        }
        return sweep;
    }

    /** A point against a box, by the slab method. */
    static Sweep throughBox(Vector3fc min, Vector3fc max, Vector3fc from, Vector3fc to) {
        var sweep = new Sweep();
        sweep.end.set(to);
        sweep.startsSolid = isInside(from, min, max);
        sweep.isAllSolid = sweep.startsSolid && isInside(to, min, max);
        sweep.wasInOpen = !sweep.isAllSolid;
        float entry = Float.NEGATIVE_INFINITY;
        float exit = 1;
        int entryAxis = 0;
        for (int axis = 0; axis < 3; axis++) {
            float step = to.get(axis) - from.get(axis);
            if (step == 0) {
                exit = from.get(axis) >= min.get(axis) && from.get(axis) < max.get(axis) ? exit : -1;
                continue;
            }
            float near = ((step > 0 ? min : max).get(axis) - from.get(axis)) / step;
            exit = Math.min(exit, ((step > 0 ? max : min).get(axis) - from.get(axis)) / step);
            if (near > entry) {
                entry = near;
                entryAxis = axis;
            }
        }
        if (!sweep.startsSolid && entry >= 0 && entry < exit) {
            float step = to.get(entryAxis) - from.get(entryAxis);
            sweep.fraction = Math.max(0, entry - Hulls.GAP / Math.abs(step));
            sweep.normal.setComponent(entryAxis, -Math.signum(step));
            from.lerp(to, sweep.fraction, sweep.end);
            sweep.planeDistance = sweep.normal.dot(step > 0 ? min : max);
        }
        return sweep;
    }

    private static boolean isInside(Vector3fc point, Vector3fc min, Vector3fc max) {
        return point.x() >= min.x()
                && point.x() < max.x()
                && point.y() >= min.y()
                && point.y() < max.y()
                && point.z() >= min.z()
                && point.z() < max.z();
    }
}
