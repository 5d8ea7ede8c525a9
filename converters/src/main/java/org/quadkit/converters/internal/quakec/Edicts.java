package org.quadkit.converters.internal.quakec;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.joml.Vector3f;

/** The entities of a run, by number. 0 is the world, and 1 the player. */
final class Edicts {
    private static final int MAX_EDICTS = 32_000;

    /** In the fields of all entities together. */
    private static final int MAX_WORDS = 1 << 24;

    /** A number is not used again at once, since the code may still hold it. At the start nothing does. */
    private static final double REUSE_SECONDS = 0.5;

    private static final double START_SECONDS = 2;

    private final int fieldCount;
    private final int limit;
    private final List<Edict> all = new ArrayList<>();
    private final Deque<Edict> freed = new ArrayDeque<>();
    private int serials;

    Edicts(int fieldCount) {
        this.fieldCount = fieldCount;
        limit = Math.min(MAX_EDICTS, MAX_WORDS / fieldCount);
        add(0, 0).isFromMap = true;
        add(0, -1);
    }

    Edict world() {
        return all.get(0);
    }

    Edict player() {
        return all.get(1);
    }

    /** Free ones too. It never falls. */
    int count() {
        return all.size();
    }

    Edict get(int number) {
        if (number < 0 || number >= all.size()) {
            throw new Fault("there is no entity " + number);
        }
        return all.get(number);
    }

    /** The entity that a field names; the world if there is none. */
    Edict in(Edict holder, int field) {
        int number = holder.fields[field];
        return all.get(number >= 0 && number < all.size() ? number : 0);
    }

    Edict add(double now, long seed) {
        Edict oldest = freed.peek();
        if (oldest != null && (oldest.freedAt < START_SECONDS || now - oldest.freedAt > REUSE_SECONDS)) {
            var made = new Edict(freed.remove().number, serials++, fieldCount, seed);
            all.set(made.number, made);
            return made;
        }
        if (all.size() >= limit) {
            throw Fault.unsupported("it makes more than " + limit + " entities");
        }
        var made = new Edict(all.size(), serials++, fieldCount, seed);
        all.add(made);
        return made;
    }

    /** The world and the player stay. */
    void free(Edict edict, double now) {
        if (edict.isFree || edict.number <= 1) {
            return;
        }
        edict.isFree = true;
        edict.freedAt = now;
        edict.linkedSolid = Edict.SOLID_NOT;
        for (int field :
                new int[] {Field.MODEL, Field.MODEL_INDEX, Field.TAKE_DAMAGE, Field.SOLID, Field.FRAME, Field.SKIN}) {
            edict.fields[field] = 0;
        }
        edict.set(Field.ORIGIN, new Vector3f());
        edict.set(Field.ANGLES, new Vector3f());
        edict.set(Field.NEXT_THINK, -1);
        freed.add(edict);
    }
}
