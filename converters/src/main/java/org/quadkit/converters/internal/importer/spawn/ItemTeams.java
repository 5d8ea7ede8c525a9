package org.quadkit.converters.internal.importer.spawn;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Items that share a {@code team} key, and appear one at a time. */
public final class ItemTeams {
    private ItemTeams() {}

    /** Leaves out all but the first item of each team. Movers of a team move together, so they all stay. */
    public static List<SpawnedEntity> firstOfEach(List<SpawnedEntity> entities) {
        Set<String> teams = new HashSet<>();
        List<SpawnedEntity> first = new ArrayList<>();
        for (SpawnedEntity spawned : entities) {
            if (BrushClasses.isFunc(spawned.entity())
                    || spawned.entity().get("team").map(teams::add).orElse(true)) {
                first.add(spawned);
            }
        }
        return first;
    }
}
