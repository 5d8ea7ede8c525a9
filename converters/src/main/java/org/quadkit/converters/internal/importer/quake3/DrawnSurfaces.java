package org.quadkit.converters.internal.importer.quake3;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Run;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Surface;

/** The surfaces that can be seen, numbered afresh: first the fixed world's, then those of each placed model. */
final class DrawnSurfaces {
    private final List<Surface> all = new ArrayList<>();
    private final TreeMap<Integer, Run> runOfModel = new TreeMap<>();
    /** For each of the file's surfaces its new number in the fixed world, or -1. */
    private final int[] worldNumbers;

    private final int worldCount;

    DrawnSurfaces(Quake3Bsp bsp, List<SpawnedBrush> placed, Predicate<Surface> isDrawn) {
        worldNumbers = new int[bsp.surfaces().size()];
        Arrays.fill(worldNumbers, -1);
        bsp.leafSurfaces().stream()
                .distinct()
                .sorted()
                .filter(number -> isDrawn.test(bsp.surfaces().get(number)))
                .forEachOrdered(number -> {
                    worldNumbers[number] = all.size();
                    all.add(bsp.surfaces().get(number));
                });
        worldCount = all.size();
        runOfModel.put(0, new Run(0, worldCount));
        placed.stream()
                .filter(brush -> brush.is(SpawnedEntity.Role.DRAWN))
                .mapToInt(SpawnedBrush::model)
                .distinct()
                .sorted()
                .forEachOrdered(model -> {
                    int first = all.size();
                    all.addAll(bsp.models().get(model).surfaces().of(bsp.surfaces()).stream()
                            .filter(isDrawn)
                            .toList());
                    runOfModel.put(model, new Run(first, all.size() - first));
                });
    }

    List<Surface> all() {
        return all;
    }

    /** All of them, in order, as groups that move together. */
    List<List<Surface>> byModel() {
        return runOfModel.values().stream().map(run -> run.of(all)).toList();
    }

    boolean isOnEntity(int number) {
        return number >= worldCount;
    }

    /** The new numbers of those of the file's surfaces that the fixed world draws. */
    int[] renumber(int[] numbersInFile) {
        return Arrays.stream(numbersInFile)
                .map(number -> worldNumbers[number])
                .filter(number -> number >= 0)
                .distinct()
                .toArray();
    }

    List<BrushInstance> brushInstances(List<SpawnedBrush> placed) {
        List<BrushInstance> entities = new ArrayList<>();
        for (SpawnedBrush model : placed) {
            Run none = new Run(0, 0);
            Run run = model.is(SpawnedEntity.Role.DRAWN) ? runOfModel.getOrDefault(model.model(), none) : none;
            entities.add(model.instance(run.first(), run.count()));
        }
        return List.copyOf(entities);
    }
}
