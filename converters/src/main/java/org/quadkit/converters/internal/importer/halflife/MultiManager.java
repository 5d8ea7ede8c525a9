package org.quadkit.converters.internal.importer.halflife;

import com.google.common.base.Ascii;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.formats.entity.Entity;

/** Fires each of its keys as a target, after the seconds in that key's value. */
final class MultiManager extends GameEntity {
    private static final int MULTITHREADED = 1;
    private static final int MAX_TARGETS = 16;
    private static final Set<String> OWN_KEYS = Set.of(
            "angle", "angles", "classname", "globalname", "origin", "spawnflags", "target", "targetname", "wait");

    private final List<Shot> shots;
    private boolean isBusy;

    private record Shot(String target, float delay) {}

    MultiManager(Level level, EntitySpec spec) {
        super(level, spec);
        // Editors tell repeats of a key apart by #1, #2 and so on.
        shots = keys.pairs().stream()
                .filter(pair -> !OWN_KEYS.contains(pair.key()) && !pair.key().startsWith("_"))
                .limit(MAX_TARGETS)
                .map(pair ->
                        new Shot(pair.key().replaceFirst("#.*", ""), new Entity(List.of(pair)).number(pair.key(), 0)))
                .sorted(Comparator.comparingDouble(Shot::delay))
                .toList();
    }

    boolean fires(String name) {
        return shots.stream().anyMatch(shot -> Ascii.equalsIgnoreCase(shot.target, name));
    }

    /** Unless it is multithreaded it is deaf until it has fired its last target, even to that one. */
    @Override
    protected void use(UseType type) {
        if (isBusy || shots.isEmpty()) {
            return;
        }
        isBusy = !hasFlag(MULTITHREADED);
        for (Shot shot : shots) {
            after(shot.delay, () -> {
                if (!isRemoved()) {
                    level.fire(this, shot.target, UseType.TOGGLE);
                }
            });
        }
        after(shots.get(shots.size() - 1).delay, () -> isBusy = false);
    }

    @Override
    protected Object phase() {
        return isBusy;
    }
}
