package org.quadkit.converters.internal.importer.quake3;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.entity.Entity;

/** A brush entity that is seen in a free-for-all match: one of the map's models, moved by {@code origin}. */
record PlacedModel(Entity entity, int model, Vector3fc origin) {
    private static final Set<String> INVISIBLE = Set.of("func_areaportal", "func_ladder", "func_monsterclip");

    static List<PlacedModel> of(Quake3Bsp bsp, List<Entity> entities, String mapFile, Warnings warnings) {
        List<PlacedModel> placed = new ArrayList<>();
        for (Entity entity : entities) {
            if (EntityKeys.hasBrushModel(entity) && isSeen(entity)) {
                EntityKeys.brushModel(entity, bsp.models().size())
                        .ifPresentOrElse(
                                model -> placed.add(new PlacedModel(entity, model, EntityKeys.origin(entity))),
                                () -> warnings.warn(
                                        mapFile,
                                        "a " + entity.className() + " is left out: there is no model "
                                                + entity.get("model").orElse("")));
            }
        }
        return placed;
    }

    private static boolean isSeen(Entity entity) {
        return entity.className().startsWith("func_")
                && !INVISIBLE.contains(entity.className())
                && EntityKeys.isInFreeForAll(entity);
    }
}
