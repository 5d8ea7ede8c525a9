package org.quadkit.converters.internal.importer.bsp;

import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.InstanceBudget;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.entity.Entity;

/** Picks the spawned brush entities that a map of Quake, Quake II or Half-Life has models for. */
public final class BrushEntities {

    private BrushEntities() {}

    /** Those of one role. One whose model the map lacks is left out, with a warning. */
    public static List<SpawnedBrush> of(SpawnedMap spawned, SpawnedEntity.Role role, MapAssets assets) {
        return spawned.brushes(role, entity -> warnOfLack(entity, assets));
    }

    /** Those that become instances, as far as the budget for shared models allows. */
    public static List<SpawnedBrush> instanced(ClassicBsp bsp, SpawnedMap spawned, MapAssets assets) {
        InstanceBudget budget = InstanceBudget.ofBrushModels();
        List<SpawnedBrush> admitted = spawned.instanced(entity -> warnOfLack(entity, assets)).stream()
                .filter(placed -> budget.admits(placed.model(), () -> corners(bsp, placed.model())))
                .toList();
        budget.warnOfRefused(assets.map().location(), assets.warnings());
        return admitted;
    }

    private static void warnOfLack(Entity entity, MapAssets assets) {
        assets.warn("a " + entity.className() + " has the model "
                + entity.get("model").orElse("") + ", which the map lacks; it is left out");
    }

    /** A face without corners takes memory too. */
    private static long corners(ClassicBsp bsp, int number) {
        BspModel model = bsp.models().get(number);
        return IntStream.range(0, model.faceCount())
                .mapToLong(i -> Math.max(
                        3, bsp.geometry().faces().get(model.firstFace() + i).edgeCount()))
                .sum();
    }
}
