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
import org.quadkit.converters.internal.importer.quake.QuakeImporter;
import org.quadkit.converters.internal.importer.quake3.Quake3Importer;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapFormat;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.entity.Entity;

/** Puts a map's items, torches, monsters and sprites into its world. Each file is converted once. */
public final class ModelInstancer {
    /** Degrees a second, for a Quake model that says that it turns. */
    public static final float SPIN = 100;

    private static final int MAX_NAMED = 4;
    /** Keeps neighbours out of step. */
    private static final float SECONDS_APART = 0.7f;

    private final SearchPath files;
    private final ImportOptions options;
    private final int frameGain;
    private final Site site;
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
        void place(Entity entity, Appearance look, int number);
    }

    private ModelInstancer(
            World world, Site site, Entry map, SearchPath files, ImportOptions options, Warnings warnings) {
        this.files = files;
        this.options = options;
        frameGain = world.frameGain();
        this.site = site;
        figures = new ModelImporter(files, map.location(), frameGain, options.plain(), site.shaders(), warnings);
        placer = new ModelPlacer(world, site);
        things = new WorldAdditions(world);
    }

    /** Imports {@code map} with its things. What is absent or broken of those is left out, with a warning. */
    public static World load(Entry map, SearchPath files, ImportOptions options, Warnings warnings)
            throws FormatException {
        return bothWays(map, files, options, warnings, warnings).furnished;
    }

    /** A map without its things and with them. The second begins with the surfaces of the first. */
    public record Worlds(World bare, World furnished) {}

    /** As {@link #load}, and keeps the map as it was before. */
    public static Worlds bothWays(Entry map, SearchPath files, ImportOptions options, Warnings ofMap, Warnings ofModels)
            throws FormatException {
        MapFormat format = MapFormat.of(map);
        Supplier<ModelShaders> shaders = Suppliers.memoize(() -> new ModelShaders(files, map.location(), ofModels));
        World world;
        Site site;
        if (format == MapFormat.QUAKE3) {
            Quake3Importer importer = Quake3Importer.read(map, files, ofMap);
            world = importer.world(MapNames.shortName(map), options);
            site = Site.ofQuake3(world, importer.surroundings(), shaders);
        } else {
            world = format.load(map, files, options, ofMap);
            site = Site.of(world, format, shaders);
        }
        var furnisher = new ModelInstancer(world, site, map, files, options, ofModels);
        furnisher.placeAll();
        warn(map, "absent", furnisher.absent, ", ", ofModels);
        warn(map, "unreadable", furnisher.faults, "; ", ofModels);
        furnisher.boxCrowd.warnOfRefused(map.location(), ofModels);
        furnisher.modelCrowd.warnOfRefused(map.location(), ofModels);
        return new Worlds(world, furnisher.things.world());
    }

    private static void warn(Entry map, String why, Collection<String> items, String separator, Warnings warnings) {
        if (!items.isEmpty()) {
            String named = items.stream().limit(MAX_NAMED).collect(Collectors.joining(separator));
            String more = items.size() > MAX_NAMED ? " and " + (items.size() - MAX_NAMED) + " more" : "";
            warnings.warn(map.location(), why + " models are left out: " + named + more);
        }
    }

    private void placeAll() {
        for (int number = 0; number < site.present().size(); number++) {
            Entity entity = site.present().get(number);
            for (Appearance look : site.table().appearances(entity, site.worldspawn())) {
                String key = Ascii.toLowerCase(look.file()).replace('\\', '/') + (look.has("weapon") ? ":weapon" : "");
                Optional<Shown> shown = converted.computeIfAbsent(key, unused -> convert(look));
                if (shown.isPresent()) {
                    shown.get().place(entity, look, number);
                }
            }
        }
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
            if (site.table() == ClassTable.QUAKE && entry.kind() == FileKind.QUAKE_MAP) {
                return Optional.of(shownBox(entry.name(), QuakeImporter.loadBox(entry, files, options)));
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
        return (entity, look, number) -> {
            if (boxCrowd.admits(name, box.surfaces().stream().map(Surface::mesh))) {
                things.place(included, placer.origin(entity, look));
            }
        };
    }

    private Shown shown(ImportedModel figure) {
        Map<FrameRange, Model> models = new HashMap<>();
        return (entity, look, number) -> {
            if (!modelCrowd.admits(
                    figure.model().name(), figure.model().parts().stream().map(Model.Part::mesh))) {
                return;
            }
            Vector3f origin = placer.origin(entity, look);
            things.place(new ModelInstance(
                    models.computeIfAbsent(look.frames(), figure::playing),
                    things.numbers(materials(figure, entity, look)),
                    origin,
                    placer.axes(entity, look, figure),
                    0,
                    number * SECONDS_APART,
                    look.number("spin", figure.is(ImportedModel.Trait.SPINS) ? SPIN : 0),
                    look.has("fullbright") ? ModelLight.NEUTRAL : site.light().apply(origin),
                    site.fog().applyAsInt(origin)));
        };
    }

    private List<Optional<Material>> materials(ImportedModel figure, Entity entity, Appearance look) {
        List<Optional<Material>> materials =
                figure.skin(look.skin()).materials().get();
        if (site.table() != ClassTable.HALF_LIFE || !figure.is(ImportedModel.Trait.SPRITE)) {
            return materials;
        }
        return materials.stream()
                .map(part -> part.map(material -> RenderModes.apply(material, entity, frameGain)))
                .toList();
    }
}
