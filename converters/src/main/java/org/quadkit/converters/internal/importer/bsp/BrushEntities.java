package org.quadkit.converters.internal.importer.bsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.InstanceBudget;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.entity.Entity;

/** The doors, lifts, walls and triggers of a map, each where the compiler left it. */
public final class BrushEntities {
    private static final Set<String> UNSEEN = Set.of(
            "func_areaportal", "func_bossgate", "func_episodegate", "func_killbox", "func_ladder", "func_monsterclip");

    private BrushEntities() {}

    /** An entity and the number of its model, which exists. */
    public record Placed(Entity entity, int model) {
        public Vector3f origin() {
            return EntityKeys.origin(entity);
        }
    }

    /** Those that are {@code wanted}. */
    public static List<Placed> of(ClassicBsp bsp, Predicate<Entity> wanted, MapAssets assets) {
        List<Placed> placed = new ArrayList<>();
        for (Entity entity : bsp.entities()) {
            if (!EntityKeys.hasBrushModel(entity) || !wanted.test(entity)) {
                continue;
            }
            placed(bsp, entity)
                    .ifPresentOrElse(
                            placed::add,
                            () -> assets.warn("a " + entity.className() + " has the model "
                                    + entity.get("model").orElse("") + ", which the map lacks; it is left out"));
        }
        return List.copyOf(placed);
    }

    /** Those that are {@code wanted} and, where they share models, not too many to draw. */
    public static List<Placed> drawn(ClassicBsp bsp, Predicate<Entity> wanted, MapAssets assets) {
        InstanceBudget crowd = InstanceBudget.ofBrushModels();
        List<Placed> drawn = of(bsp, wanted, assets).stream()
                .filter(placed -> crowd.admits(placed.model, () -> corners(bsp, placed.model)))
                .toList();
        crowd.warnOfRefused(assets.map().location(), assets.warnings());
        return drawn;
    }

    /** A face without corners takes memory too. */
    private static long corners(ClassicBsp bsp, int number) {
        BspModel model = bsp.models().get(number);
        return IntStream.range(0, model.faceCount())
                .mapToLong(i -> Math.max(
                        3, bsp.geometry().faces().get(model.firstFace() + i).edgeCount()))
                .sum();
    }

    /** Empty unless the entity names one of the map's models. */
    public static Optional<Placed> placed(ClassicBsp bsp, Entity entity) {
        return EntityKeys.brushModel(entity, bsp.models().size()).map(number -> new Placed(entity, number));
    }

    public static boolean hasVisibleClass(Entity entity) {
        String className = entity.className();
        return (className.startsWith("func_") || className.startsWith("momentary_")) && !UNSEEN.contains(className);
    }
}
