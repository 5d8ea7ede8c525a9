package org.quadkit.converters.internal.quakec;

import com.google.common.primitives.Floats;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Instance;

/** Makes the {@link EntityState}s of a run. */
final class Observer {
    /** A monster steps ten times a second. */
    private static final double STEP_SECONDS = 0.1;

    /** Further than anything moves in a frame, so a longer way is a teleport. */
    private static final float LONGEST_MOVE = 128;

    private static final float FARTHEST = 1 << 24;
    private static final int MAX_LOOP = 256;

    private final Server server;
    private final Progs progs;
    private final int alphaField;
    private final int scaleField;
    private final int standField;
    private final Map<Integer, Optional<EntityState.Loop>> loops = new HashMap<>();

    Observer(Server server) {
        this.server = server;
        progs = server.machine.progs;
        alphaField = progs.field("alpha", Progs.Type.FLOAT);
        scaleField = progs.field("scale", Progs.Type.FLOAT);
        standField = progs.field("th_stand", Progs.Type.FUNCTION);
    }

    /** As it is after the frame that began at {@code seconds}. Null if it has never had a model. */
    @Nullable
    EntityState observe(Edict edict, double seconds) {
        String model = server.precache.model(edict);
        boolean isVisible = !model.isEmpty() && !server.text(edict, Field.MODEL).isEmpty();
        edict.lastModel = model.isEmpty() ? edict.lastModel : model;
        if (edict.lastModel.isEmpty()) {
            return null;
        }
        EntityState last = edict.lastState;
        float scale = edict.getIfDeclared(scaleField);
        float alpha = alphaField == Field.ABSENT ? edict.mapAlpha : edict.get(alphaField);
        var now = new EntityState(
                edict.serial,
                edict.isFromMap ? edict.mapEntity : Instance.NO_ENTITY,
                server.text(edict, Field.CLASS_NAME),
                edict.lastModel,
                isVisible,
                Edict.blocks(edict.solid()),
                edict.solid() == Edict.SOLID_TRIGGER,
                isPassing(edict),
                Math.max(0, (int) edict.get(Field.SKIN)),
                Float.isFinite(alpha) ? alpha : 0,
                scale > 0 ? Floats.constrainToRange(scale, 1f / 16, 16) : 1,
                frames(edict, last == null ? null : last.frames(), seconds),
                motion(edict, last == null || last.isVisible() != isVisible ? null : last.motion(), seconds),
                edict.hasTurned);
        edict.lastState = last != null && isAlike(last, now) ? last : now;
        return edict.lastState;
    }

    private static boolean isPassing(Edict edict) {
        int type = edict.moveType();
        return !edict.isFromMap
                && type != Edict.MOVE_PUSH
                && !edict.hasFlag(Edict.ITEM | Edict.MONSTER)
                && (type == Edict.MOVE_BOUNCE || type == Edict.MOVE_GIB || !edict.isZero(Field.VELOCITY));
    }

    /** A record's own {@code equals} takes long to link, which would delay the first picture. */
    @SuppressWarnings("ReferenceEquality") // Frames and motions that have not changed are handed on.
    private static boolean isAlike(EntityState one, EntityState other) {
        return one.frames() == other.frames()
                && one.motion() == other.motion()
                && one.isVisible() == other.isVisible()
                && one.isSolid() == other.isSolid()
                && one.isTrigger() == other.isTrigger()
                && one.isPassing() == other.isPassing()
                && one.skin() == other.skin()
                && one.alpha() == other.alpha()
                && one.scale() == other.scale()
                && one.model().equals(other.model())
                && one.className().equals(other.className());
    }

    private EntityState.Frames frames(Edict edict, EntityState.@Nullable Frames last, double seconds) {
        int frame = Math.max(0, (int) edict.get(Field.FRAME));
        if (last != null && last.frame() == frame && (last.loop() == null || edict.get(Field.NEXT_THINK) > 0)) {
            return last;
        }
        EntityState.Loop loop = edict.get(Field.NEXT_THINK) > 0 ? loop(edict.fields[Field.THINK]) : null;
        return new EntityState.Frames(
                frame,
                last == null ? frame : last.frame(),
                seconds,
                loop != null && frame >= loop.first() && frame <= loop.last() ? loop : null,
                standField == Field.ABSENT ? null : loop(edict.fields[standField]));
    }

    private EntityState.@Nullable Loop loop(int function) {
        return function <= 0 || function >= progs.functions.size()
                ? null
                : loops.computeIfAbsent(function, this::findLoop).orElse(null);
    }

    /** A frame function begins by naming its frame and its successor, so a cycle of them can be read off. */
    private Optional<EntityState.Loop> findLoop(int start) {
        List<Integer> frames = new ArrayList<>();
        int function = start;
        do {
            if (function <= 0 || function >= progs.functions.size() || frames.size() == MAX_LOOP) {
                return Optional.empty();
            }
            int at = Math.max(0, progs.functions.get(function).start()) * Progs.STATEMENT_WORDS;
            if (at == 0 || progs.statements[at] != Opcode.STATE) {
                return Optional.empty();
            }
            frames.add((int) Float.intBitsToFloat(progs.globals[progs.statements[at + 1]]));
            function = progs.globals[progs.statements[at + 2]];
        } while (function != start);
        int first = Collections.min(frames);
        int begin = frames.indexOf(first);
        for (int step = 0; step < frames.size(); step++) {
            if (frames.get((begin + step) % frames.size()) != first + step) {
                return Optional.empty();
            }
        }
        // One function alone may work its frame out for itself.
        return first < 0 || frames.size() == 1
                ? Optional.empty()
                : Optional.of(new EntityState.Loop(first, first + frames.size() - 1));
    }

    private static EntityState.Motion motion(Edict edict, EntityState.@Nullable Motion last, double seconds) {
        if (last != null
                && holds(edict, Field.ORIGIN, last.to().origin())
                && holds(edict, Field.ANGLES, last.to().angles())) {
            return last;
        }
        var pose = new EntityState.Pose(bounded(edict, Field.ORIGIN), bounded(edict, Field.ANGLES));
        if (last == null || last.to().origin().distance(pose.origin()) > LONGEST_MOVE) {
            return new EntityState.Motion(pose, pose, 0, 0);
        }
        boolean steps =
                edict.moveType() == Edict.MOVE_STEP && edict.hasFlag(Edict.ON_GROUND | Edict.FLIES | Edict.SWIMS);
        return new EntityState.Motion(
                last.at(seconds), pose, seconds, seconds + (steps ? STEP_SECONDS : Server.FRAME_SECONDS));
    }

    private static boolean holds(Edict edict, int field, Vector3fc value) {
        return edict.get(field) == value.x() && edict.get(field + 1) == value.y() && edict.get(field + 2) == value.z();
    }

    static Vector3f bounded(Edict edict, int field) {
        Vector3f value = edict.vector(field);
        return value.isFinite() ? value.min(new Vector3f(FARTHEST)).max(new Vector3f(-FARTHEST)) : value.zero();
    }
}
