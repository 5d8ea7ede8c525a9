package org.quadkit.converters.internal.quakec;

import java.util.SplittableRandom;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** An entity of a running game: the fields that its code sees, and what the server keeps beside them. */
final class Edict {
    static final int MOVE_NONE = 0;
    static final int MOVE_WALK = 3;
    static final int MOVE_STEP = 4;
    static final int MOVE_FLY = 5;
    static final int MOVE_TOSS = 6;
    static final int MOVE_PUSH = 7;
    static final int MOVE_NOCLIP = 8;
    static final int MOVE_MISSILE = 9;
    static final int MOVE_BOUNCE = 10;
    static final int MOVE_GIB = 11;

    static final int SOLID_NOT = 0;
    static final int SOLID_TRIGGER = 1;
    static final int SOLID_BOX = 2;
    static final int SOLID_BSP = 4;

    static final int FLIES = 1;
    static final int SWIMS = 2;
    static final int MONSTER = 32;
    static final int GOD = 64;
    static final int UNNOTICED = 128;
    static final int ITEM = 256;
    static final int ON_GROUND = 512;
    static final int PARTLY_ON_GROUND = 1024;

    /** What the code calls it by. A later entity may get the same. */
    final int number;

    /** Counts all that a run has made. */
    final int serial;

    final int[] fields;

    /** The index among the map's entities of the one that it is or, failing that, that it stems from. */
    int mapEntity;

    boolean isFromMap;
    boolean isFree;
    double freedAt;

    /** Its {@code solid} when it was last linked, which is what others meet. */
    int linkedSolid;

    /** The map's {@code alpha}, which engines honour in a program that has no such field. */
    float mapAlpha;

    /** Kept while the code hides it, so that it can be loaded ahead. */
    String lastModel = "";

    /** Whether the server has turned it as a pusher. Its solid then turns too. */
    boolean hasTurned;

    @Nullable
    EntityState lastState;

    /** Each has chance of its own, so that what a player does to one leaves the others as they would have been. */
    final SplittableRandom chance;

    Edict(int number, int serial, int fieldCount, long seed) {
        this.number = number;
        this.serial = serial;
        fields = new int[fieldCount];
        chance = new SplittableRandom(seed);
    }

    float get(int field) {
        return Float.intBitsToFloat(fields[field]);
    }

    /** 0 if the program lacks the field. */
    float getIfDeclared(int field) {
        return field == Field.ABSENT ? 0 : get(field);
    }

    void set(int field, float value) {
        fields[field] = Float.floatToIntBits(value);
    }

    Vector3f vector(int field) {
        return new Vector3f(get(field), get(field + 1), get(field + 2));
    }

    void set(int field, Vector3fc value) {
        set(field, value.x());
        set(field + 1, value.y());
        set(field + 2, value.z());
    }

    boolean isZero(int vectorField) {
        return get(vectorField) == 0 && get(vectorField + 1) == 0 && get(vectorField + 2) == 0;
    }

    Vector3f origin() {
        return vector(Field.ORIGIN);
    }

    int moveType() {
        return (int) get(Field.MOVE_TYPE);
    }

    int solid() {
        return (int) get(Field.SOLID);
    }

    /** A corpse of the re-release, whose {@code solid} is past these, stops nothing. */
    static boolean blocks(int solid) {
        return solid >= SOLID_BOX && solid <= SOLID_BSP;
    }

    boolean hasFlag(int anyOf) {
        return ((int) get(Field.FLAGS) & anyOf) != 0;
    }

    void setFlag(int flags, boolean on) {
        int old = (int) get(Field.FLAGS);
        set(Field.FLAGS, (float) (on ? old | flags : old & ~flags));
    }

    void standOn(Edict ground) {
        setFlag(ON_GROUND, true);
        fields[Field.GROUND_ENTITY] = ground.number;
    }

    /** Whether its linked box touches another. */
    boolean touches(Vector3f min, Vector3f max) {
        return get(Field.ABS_MIN) <= max.x
                && get(Field.ABS_MAX) >= min.x
                && get(Field.ABS_MIN + 1) <= max.y
                && get(Field.ABS_MAX + 1) >= min.y
                && get(Field.ABS_MIN + 2) <= max.z
                && get(Field.ABS_MAX + 2) >= min.z;
    }
}
