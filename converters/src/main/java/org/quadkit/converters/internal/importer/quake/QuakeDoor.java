package org.quadkit.converters.internal.importer.quake;

import java.util.ArrayList;
import java.util.List;
import org.quadkit.converters.internal.game.Door;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.entity.Entity;

/** Quake's {@code func_door}, which forms a team with the doors that it touches. */
final class QuakeDoor extends Door {
    private static final int STARTS_OPEN = 1;
    private static final int NEVER_LINKS = 4;
    private static final int NEEDS_KEY = 8 | 16;
    private static final int TOGGLES = 32;

    private static final float FIELD_REACH = 60;
    private static final float FIELD_HEIGHT = 8;

    private boolean isLinked;

    QuakeDoor(Level level, EntitySpec spec) {
        super(level, spec, stroke(spec), behavior(spec.keys()));
    }

    private static Stroke stroke(EntitySpec spec) {
        Entity keys = spec.keys();
        return Stroke.ownSize(
                        spec,
                        EntityKeys.direction(keys),
                        EntityKeys.nonZero(keys, "lip", 8),
                        Pace.steady(EntityKeys.nonZero(keys, "speed", 100)))
                .reversedIf(EntityKeys.hasFlag(keys, STARTS_OPEN));
    }

    private static Behavior behavior(Entity keys) {
        boolean needsKey = EntityKeys.hasFlag(keys, NEEDS_KEY);
        Opener opener;
        if (needsKey) {
            opener = Opener.CONTACT;
        } else if (keys.number("health", 0) != 0) {
            opener = Opener.OPERATION;
        } else {
            opener = keys.get("targetname").orElse("").isEmpty() ? Opener.FIELD : Opener.NOTHING;
        }
        return new Behavior(
                opener, needsKey ? -1 : EntityKeys.nonZero(keys, "wait", 3), EntityKeys.hasFlag(keys, TOGGLES));
    }

    /** The game chains each door to the next in the map that touches it. One that never links gets no field either. */
    @Override
    protected void link() {
        if (isLinked || hasFlag(NEVER_LINKS)) {
            return;
        }
        List<Door> team = new ArrayList<>(List.of(this));
        Bounds all = bounds();
        Door last = this;
        for (GameEntity other : level.entities()) {
            if (other.number() > number()
                    && other instanceof QuakeDoor door
                    && !door.isLinked
                    && last.bounds().touches(door.bounds())) {
                door.isLinked = true;
                team.add(door);
                all = all.union(door.bounds());
                last = door;
            }
        }
        formTeam(team, all.grown(FIELD_REACH, FIELD_HEIGHT));
    }
}
