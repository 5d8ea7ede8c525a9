package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import com.google.common.collect.HashBasedTable;
import com.google.common.collect.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.joml.Matrix3fc;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.FrameRange;
import org.quadkit.converters.internal.importer.common.InstanceBudget;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.importer.spawn.SpawnedModel;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** Makes instances of the items, torches, monsters and sprites that a map spawned. Each file is converted once. */
public final class ModelInstancer {
    /** Degrees a second, for a Quake model that says that it turns. */
    public static final float SPIN = 100;

    private static final int MAX_NAMED = 4;

    private final SearchPath files;
    private final ImportOptions options;
    private final int frameGain;
    private final ModelRules rules;
    private final ModelEnvironment environment;
    private final ModelImporter modelImporter;
    private final ModelPlacer placer;
    private final WorldAdditions additions;
    private final Map<String, Optional<Placeable>> converted = new HashMap<>();
    private final InstanceBudget boxBudget = InstanceBudget.ofBrushModels();
    private final InstanceBudget modelBudget = InstanceBudget.ofModels();
    private final Set<String> absent = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();
    private final IdentityHashMap<Instance, Integer> serials = new IdentityHashMap<>();

    /** By a file's name and the number of a skin that has been made. */
    private final Table<String, Integer, ImportedModel> worn = HashBasedTable.create();

    /** A converted file, which can be put where an entity is. */
    @FunctionalInterface
    private interface Placeable {
        void place(SpawnedModel model);
    }

    /** A world with its models. */
    public static final class Result {
        private final ModelInstancer instancer;
        private final World world;

        private Result(ModelInstancer instancer) {
            this.instancer = instancer;
            world = instancer.additions.world();
        }

        public World world() {
            return world;
        }

        /** The instance of each entity that a game's own code spawned. */
        public Map<Integer, Integer> instancesBySerial() {
            Map<Integer, Integer> numbers = new HashMap<>();
            for (int number = 0; number < world.instances().size(); number++) {
                Integer serial = instancer.serials.get(world.instances().get(number));
                if (serial != null) {
                    numbers.put(serial, number);
                }
            }
            return numbers;
        }

        /** For later changes, which may need any of the {@code precached} files. Call while those are open. */
        public ModelPoser poser(List<String> precached, Consumer<String> warnings) {
            return new ModelPoser(instancer, world, instancer.files, precached, warnings);
        }
    }

    /** Item boxes that are alike in this share their surfaces. */
    private record BoxLook(Matrix3fc rotation, float opacity) {}

    private ModelInstancer(
            ImportedMap imported,
            ModelRules rules,
            Entry map,
            SearchPath files,
            ImportOptions options,
            Warnings warnings) {
        this.files = files;
        this.options = options;
        this.rules = rules;
        World world = imported.world();
        frameGain = world.frameGain();
        environment = imported.environment().get();
        Supplier<ModelShaders> shaders = Suppliers.memoize(() -> new ModelShaders(files, map.location(), warnings));
        modelImporter = new ModelImporter(files, map.location(), frameGain, options.plain(), shaders, warnings);
        placer = new ModelPlacer(world, rules, imported.spawned().rules().player());
        additions = new WorldAdditions(world);
    }

    /** The world of {@code map} with the models that it spawned. An absent or broken one is left out, with a warning. */
    public static Result addModels(
            ImportedMap imported,
            ModelRules rules,
            Entry map,
            SearchPath files,
            ImportOptions options,
            Warnings warnings) {
        var instancer = new ModelInstancer(imported, rules, map, files, options, warnings);
        imported.spawned().models().get().forEach(instancer::place);
        warn(map, "absent", instancer.absent, ", ", warnings);
        warn(map, "unreadable", instancer.faults, "; ", warnings);
        instancer.boxBudget.warnOfRefused(map.location(), warnings);
        instancer.modelBudget.warnOfRefused(map.location(), warnings);
        return new Result(instancer);
    }

    private static void warn(Entry map, String why, Collection<String> items, String separator, Warnings warnings) {
        if (!items.isEmpty()) {
            String named = items.stream().limit(MAX_NAMED).collect(Collectors.joining(separator));
            String more = items.size() > MAX_NAMED ? " and " + (items.size() - MAX_NAMED) + " more" : "";
            warnings.warn(map.location(), why + " models are left out: " + named + more);
        }
    }

    private void place(SpawnedModel model) {
        if (opacity(model.spawned().entity()) == 0) {
            return;
        }
        Appearance appearance = model.appearance();
        String key =
                Ascii.toLowerCase(appearance.file()).replace('\\', '/') + (appearance.has("weapon") ? ":weapon" : "");
        converted.computeIfAbsent(key, unused -> convert(appearance)).ifPresent(placeable -> placeable.place(model));
    }

    private Optional<Placeable> convert(Appearance appearance) {
        Optional<Entry> found = files.find(appearance.file());
        if (found.isEmpty()) {
            if (!appearance.isOptional()) {
                absent.add(appearance.file());
            }
            return Optional.empty();
        }
        Entry entry = found.get();
        try {
            Optional<World> box = rules.itemBox(entry, files, options);
            if (box.isPresent()) {
                return Optional.of(placeableBox(entry.name(), box.get()));
            }
            return Optional.of(placeable(
                    appearance.has("weapon")
                            ? modelImporter.weapon(entry, appearance.number("scale", 1))
                            : modelImporter.read(entry)));
        } catch (FormatException e) {
            faults.add(e.getMessage());
            return Optional.empty();
        }
    }

    private Placeable placeableBox(String name, World box) {
        Map<BoxLook, BrushInstance> included = new HashMap<>();
        return model -> {
            if (boxBudget.admits(name, box.surfaces().stream().map(Surface::mesh))) {
                Entity entity = model.spawned().entity();
                BrushInstance placed = additions.place(
                        included.computeIfAbsent(
                                new BoxLook(placer.rotation(entity), opacity(entity)),
                                look -> additions.include(box, look.rotation, look.opacity)),
                        placer.origin(entity, model.appearance()),
                        model.spawned().number());
                serials.put(placed, model.spawned().serial());
            }
        };
    }

    float opacity(Entity entity) {
        return options.plain() ? 1 : rules.opacity(entity);
    }

    private Placeable placeable(ImportedModel imported) {
        Map<FrameRange, Model> models = new HashMap<>();
        return model -> {
            if (!modelBudget.admits(
                    imported.model().name(), imported.model().parts().stream().map(Model.Part::mesh))) {
                return;
            }
            Appearance appearance = model.appearance();
            ModelInstance placed = instance(
                    imported,
                    models.computeIfAbsent(appearance.frames(), imported::playing),
                    additions.numbers(materials(imported, model.spawned().entity(), appearance)),
                    model);
            additions.place(placed);
            serials.put(placed, model.spawned().serial());
            worn.put(appearance.file(), appearance.skin(), imported);
        };
    }

    /** The file of an appearance, if its skin has been made already, and so needs no file. */
    Optional<ImportedModel> importedWearing(Appearance appearance) {
        return Optional.ofNullable(worn.get(appearance.file(), appearance.skin()));
    }

    boolean hasWarnedOf(String file) {
        return converted.containsKey(Ascii.toLowerCase(file)) && !worn.containsRow(file);
    }

    ModelInstance instance(ImportedModel imported, Model playing, int[] materials, SpawnedModel model) {
        Entity entity = model.spawned().entity();
        Appearance appearance = model.appearance();
        Vector3f origin = placer.origin(entity, appearance);
        return new ModelInstance(
                playing,
                materials,
                origin,
                placer.axes(entity, appearance, imported),
                0,
                playing.animations().get(0).directional()
                        ? EntityKeys.angles(entity)[1] % 360 / 360
                        : model.secondsAhead(),
                appearance.number("spin", imported.is(ImportedModel.Trait.SPINS) ? SPIN : 0),
                appearance.has("fullbright") ? ModelLight.NEUTRAL : environment.light(origin),
                environment.fog(origin),
                model.spawned().number());
    }

    List<Optional<Material>> materials(ImportedModel imported, Entity entity, Appearance appearance) {
        List<Optional<Material>> materials =
                imported.skin(appearance.skin()).materials().get();
        if (!imported.is(ImportedModel.Trait.SPRITE)) {
            return materials.stream()
                    .map(part -> part.map(material -> material.fadedTo(opacity(entity))))
                    .toList();
        }
        return materials.stream()
                .map(part -> part.map(material -> rules.spriteMaterial(material, entity, frameGain)))
                .toList();
    }
}
