package org.quadkit.converters.internal.importer.bsp;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.MapEntities;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedMap;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Visibility;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.ClassicBsp;
import org.quadkit.formats.entity.Entity;

/**
 * A map's faces as surfaces, numbered as the faces are. Copies follow for entities that share a model with another and
 * look different.
 */
public final class Surfaces<K> {

    private static final int MAX_FRAMES = 16;
    private static final int MAX_LIQUID_CELLS = 1 << 16;

    private final ClassicBsp bsp;
    private final FaceMaterials<K> rules;
    private final List<Integer> faces = new ArrayList<>();
    private final List<K> materialKeys = new ArrayList<>();
    private final BitSet owned = new BitSet();
    private final List<BrushInstance> brushInstances = new ArrayList<>();
    private final List<Material> materials = new ArrayList<>();

    /** By material number. */
    private final BitSet hidden = new BitSet();

    private final BitSet lit = new BitSet();
    private final List<Surface> surfaces;

    /** The part of the work that does not depend on what a map spawns. */
    public static final class Outlines {
        private final ClassicBsp bsp;
        private final List<FacePolygon> polygons;

        public Outlines(ClassicBsp bsp) {
            this.bsp = bsp;
            polygons = bsp.geometry().faces().parallelStream()
                    .map(face -> FacePolygon.of(bsp.geometry(), face))
                    .toList();
        }
    }

    public Surfaces(ClassicBsp bsp, List<SpawnedBrush> instanced, FaceMaterials<K> rules, MapAssets assets) {
        this(new Outlines(bsp), instanced, rules, assets);
    }

    public Surfaces(Outlines outlines, List<SpawnedBrush> instanced, FaceMaterials<K> rules, MapAssets assets) {
        this.bsp = outlines.bsp;
        this.rules = rules;
        for (int face = 0; face < bsp.geometry().faces().size(); face++) {
            faces.add(face);
            materialKeys.add(rules.materialKey(face, FaceMaterials.WORLD));
        }
        for (SpawnedBrush placed : instanced) {
            BspModel model = bsp.models().get(placed.model());
            // One without faces is an instance too, since it may be solid.
            int count = placed.is(SpawnedEntity.Role.DRAWN) ? model.faceCount() : 0;
            int first = count > 0 ? assignMaterials(model, placed.entity()) : 0;
            brushInstances.add(placed.instance(first, count)
                    .withAlternates(placed.is(SpawnedEntity.Role.FRAMED) ? addAlternates(first, count) : List.of()));
        }
        surfaces = build(outlines.polygons, assets);
    }

    /** A world of these surfaces and the map's entities. */
    public World.Builder world(String name, Visibility visibility, SpawnedMap spawned) {
        return World.builder(name, visibility)
                .materials(List.copyOf(materials))
                .surfaces(surfaces)
                .instances(brushInstances)
                .entities(MapEntities.of(bsp.entities()))
                .entitySpawns(spawned.entitySpawns(
                        model -> Bounds.of(bsp.models().get(model).bounds())));
    }

    /** Gives the model's faces the material keys that they have on {@code owner}, and returns the first of those surfaces. */
    private int assignMaterials(BspModel model, Entity owner) {
        int first = model.firstFace();
        int end = first + model.faceCount();

        List<K> own = IntStream.range(first, end)
                .mapToObj(face -> rules.materialKey(face, owner))
                .toList();
        if (owned.get(first, end).isEmpty() || own.equals(materialKeys.subList(first, end))) {
            owned.set(first, end);
            Collections.copy(materialKeys.subList(first, end), own);
            return first;
        }
        IntStream.range(first, end).forEach(faces::add);
        materialKeys.addAll(own);
        return materialKeys.size() - own.size();
    }

    /** Copies these surfaces for each further texture frame, and returns where the copies start. */
    private List<Integer> addAlternates(int first, int count) {
        List<List<K>> byFrame = materialKeys.subList(first, first + count).stream()
                .map(rules::byFrame)
                .toList();
        int frames =
                Math.min(MAX_FRAMES, byFrame.stream().mapToInt(List::size).max().orElse(1));
        List<Integer> starts = new ArrayList<>();
        for (int frame = 1; frame < frames; frame++) {
            starts.add(materialKeys.size());
            for (int i = 0; i < count; i++) {
                faces.add(faces.get(first + i));
                materialKeys.add(byFrame.get(i).get(frame % byFrame.get(i).size()));
            }
        }
        return starts;
    }

    private List<Surface> build(List<FacePolygon> polygons, MapAssets assets) {
        Map<K, Integer> numbersByKey = new HashMap<>();
        int[] numbers = new int[materialKeys.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = numbersByKey.computeIfAbsent(materialKeys.get(i), this::addMaterial);
        }
        long damaged = polygons.stream().filter(FacePolygon::isDamaged).count();
        if (damaged > 0) {
            assets.warn(damaged + " faces have fewer than 3 corners or are inside out; they are not drawn");
        }
        double cellSize = cellSize(polygons, numbers, assets);
        return IntStream.range(0, materialKeys.size())
                .parallel()
                .mapToObj(i -> surface(i, numbers[i], polygons.get(faces.get(i)), cellSize))
                .toList();
    }

    private int addMaterial(K materialKey) {
        Material material = rules.material(materialKey);
        hidden.set(materials.size(), material.equals(FaceMaterials.HIDDEN));
        lit.set(materials.size(), material.stages().stream().anyMatch(stage -> stage.paint() instanceof Paint.Light));
        materials.add(material);
        return materials.size() - 1;
    }

    /** The engines' size for the cells of liquids, or a multiple of it where there would be too many. */
    private double cellSize(List<FacePolygon> polygons, int[] numbers, MapAssets assets) {
        List<List<Vec3>> outlines = IntStream.range(0, materialKeys.size())
                .filter(i -> !hidden.get(numbers[i]))
                .filter(i -> rules.mapping(faces.get(i), materialKeys.get(i)).subdivision()
                        != TextureMapping.Subdivision.NONE)
                .mapToObj(i -> polygons.get(faces.get(i)).corners())
                .toList();
        // However large the cells, the estimate for a face stays up to 12.
        double budget = MAX_LIQUID_CELLS + 16.0 * outlines.size();
        double size = DoubleStream.iterate(LiquidCells.USUAL_SIZE, smaller -> 2 * smaller)
                .dropWhile(tried -> outlines.stream()
                                .mapToDouble(outline -> LiquidCells.estimate(outline, tried))
                                .sum()
                        > budget)
                .findFirst()
                .orElseThrow();
        if (size > LiquidCells.USUAL_SIZE) {
            assets.warn("its liquids are very large; they ripple more coarsely than in the game");
        }
        return size;
    }

    private Surface surface(int index, int material, FacePolygon polygon, double cellSize) {
        if (hidden.get(material)) {
            return new Surface(material, Mesh.EMPTY, null, Surface.NO_FOG);
        }
        int face = faces.get(index);
        return new Surface(
                material,
                polygon.mesh(
                        rules.mapping(face, materialKeys.get(index)),
                        bsp.lightLayouts().get(face).toSamples(),
                        cellSize),
                lit.get(material) ? rules.lightmap(face) : null,
                Surface.NO_FOG);
    }
}
