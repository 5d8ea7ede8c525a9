package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Ascii;
import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.joml.Vector3f;
import org.quadkit.converters.internal.importer.common.FrameRange;
import org.quadkit.converters.internal.importer.common.InstanceBudget;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.importer.spawn.SpawnedEntity;
import org.quadkit.converters.internal.importer.spawn.SpawnedModel;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.ImportOptions;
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
    private final ModelImporter figures;
    private final ModelPlacer placer;
    private final WorldAdditions things;
    private final Map<String, Optional<Shown>> converted = new HashMap<>();
    private final InstanceBudget boxCrowd = InstanceBudget.ofBrushModels();
    private final InstanceBudget modelCrowd = InstanceBudget.ofModels();
    private final Set<String> absent = new TreeSet<>();
    private final List<String> faults = new ArrayList<>();

    /** A converted file, which can be put where an entity is. */
    @FunctionalInterface
    private interface Shown {
        void place(SpawnedEntity spawned, Appearance look, float secondsAhead);
    }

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
        figures = new ModelImporter(files, map.location(), frameGain, options.plain(), shaders, warnings);
        placer = new ModelPlacer(world, rules, imported.spawned().rules().player());
        things = new WorldAdditions(world);
    }

    /** The world of {@code map} with the models that it spawned. An absent or broken one is left out, with a warning. */
    public static World addModels(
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
        instancer.boxCrowd.warnOfRefused(map.location(), warnings);
        instancer.modelCrowd.warnOfRefused(map.location(), warnings);
        return instancer.things.world();
    }

    private static void warn(Entry map, String why, Collection<String> items, String separator, Warnings warnings) {
        if (!items.isEmpty()) {
            String named = items.stream().limit(MAX_NAMED).collect(Collectors.joining(separator));
            String more = items.size() > MAX_NAMED ? " and " + (items.size() - MAX_NAMED) + " more" : "";
            warnings.warn(map.location(), why + " models are left out: " + named + more);
        }
    }

    private void place(SpawnedModel model) {
        Appearance look = model.appearance();
        String key = Ascii.toLowerCase(look.file()).replace('\\', '/') + (look.has("weapon") ? ":weapon" : "");
        converted
                .computeIfAbsent(key, unused -> convert(look))
                .ifPresent(shown -> shown.place(model.spawned(), look, model.secondsAhead()));
    }

    private Optional<Shown> convert(Appearance look) {
        Optional<Entry> found = files.find(look.file());
        if (found.isEmpty()) {
            if (!look.isOptional()) {
                absent.add(look.file());
            }
            return Optional.empty();
        }
        Entry entry = found.get();
        try {
            Optional<World> box = rules.itemBox(entry, files, options);
            if (box.isPresent()) {
                return Optional.of(shownBox(entry.name(), box.get()));
            }
            return Optional.of(
                    shown(look.has("weapon") ? figures.weapon(entry, look.number("scale", 1)) : figures.read(entry)));
        } catch (FormatException e) {
            faults.add(e.getMessage());
            return Optional.empty();
        }
    }

    private Shown shownBox(String name, World box) {
        BrushInstance included = things.include(box);
        return (spawned, look, secondsAhead) -> {
            if (boxCrowd.admits(name, box.surfaces().stream().map(Surface::mesh))) {
                things.place(included, placer.origin(spawned.entity(), look), spawned.number());
            }
        };
    }

    private Shown shown(ImportedModel figure) {
        Map<FrameRange, Model> models = new HashMap<>();
        return (spawned, look, secondsAhead) -> {
            if (!modelCrowd.admits(
                    figure.model().name(), figure.model().parts().stream().map(Model.Part::mesh))) {
                return;
            }
            Entity entity = spawned.entity();
            Vector3f origin = placer.origin(entity, look);
            things.place(new ModelInstance(
                    models.computeIfAbsent(look.frames(), figure::playing),
                    things.numbers(materials(figure, entity, look)),
                    origin,
                    placer.axes(entity, look, figure),
                    0,
                    secondsAhead,
                    look.number("spin", figure.is(ImportedModel.Trait.SPINS) ? SPIN : 0),
                    look.has("fullbright") ? ModelLight.NEUTRAL : environment.light(origin),
                    environment.fog(origin),
                    spawned.number()));
        };
    }

    private List<Optional<Material>> materials(ImportedModel figure, Entity entity, Appearance look) {
        List<Optional<Material>> materials =
                figure.skin(look.skin()).materials().get();
        if (!figure.is(ImportedModel.Trait.SPRITE)) {
            return materials;
        }
        return materials.stream()
                .map(part -> part.map(material -> rules.spriteMaterial(material, entity, frameGain)))
                .toList();
    }
}
