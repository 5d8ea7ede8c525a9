package org.quadkit.converters.internal.importer.game;

import java.util.List;
import java.util.regex.Pattern;
import org.quadkit.formats.entity.Entity;

/**
 * What a map takes of an engine's tables once it has spawned.
 *
 * @param entities the edicts in use, with the world
 * @param staticEntities those that were handed to the client and freed
 * @param models all that are precached: the map, its brush models and the files
 * @param sounds all that are precached
 */
public record SpawnCounts(long entities, long staticEntities, long models, long sounds) {
    private static final Pattern REMOVED = Pattern.compile("info_null|func_(group|detail.*)");

    /** How many of the entities keep their edict. A light that nothing switches is only for the compiler. */
    public static long stayingInPlay(List<Entity> entities) {
        return entities.stream()
                .filter(entity -> !entity.className().equals("light")
                        || entity.get("targetname").isPresent())
                .filter(entity -> !REMOVED.matcher(entity.className()).matches())
                .count();
    }
}
