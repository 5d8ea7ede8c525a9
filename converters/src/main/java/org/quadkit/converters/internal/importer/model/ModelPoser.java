package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Suppliers;
import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.converters.internal.importer.spawn.Appearance;
import org.quadkit.converters.internal.importer.spawn.SpawnedModel;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelState;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Makes the models that a game's code changes or adds while it runs. It needs no open file. Thread-safe. */
public final class ModelPoser {
    /** For a model that is not on its way from an earlier frame. */
    public static final int NO_FRAME = -1;

    private static final String PALETTE = "gfx/palette.lmp";
    private static final long MAX_HELD_BYTES = 64 << 20;

    private final ModelInstancer instancer;
    private final SearchPath held;
    private final ModelImporter importer;
    private final Map<Material, Integer> sharedMaterials = new HashMap<>();
    private final int sharedCount;
    private final Consumer<String> warnings;
    private final Map<String, Optional<ImportedModel>> imported = new HashMap<>();
    private final Map<Look, Dressed> dressed = new HashMap<>();

    /** The engine keeps alpha in a byte, so there are only so many. */
    private record Look(String file, int skin, float opacity) {}

    private record Dressed(ImportedModel model, int[] materials, List<Material> ownMaterials) {}

    /** Reads the bytes of those of {@code names} that are Quake's models and sprites. */
    ModelPoser(ModelInstancer instancer, World world, SearchPath files, List<String> names, Consumer<String> warnings) {
        this.instancer = instancer;
        this.warnings = warnings;
        sharedCount = world.materials().size();
        for (ModelInstance loaded : world.modelInstances()) {
            for (int number : loaded.materials()) {
                if (number >= 0) {
                    sharedMaterials.put(world.materials().get(number), number);
                }
            }
        }
        List<Entry> copies = new ArrayList<>();
        long room = MAX_HELD_BYTES;
        for (String name : Iterables.concat(List.of(PALETTE), names)) {
            Entry entry = name.startsWith("*") || MapNames.isMap(name)
                    ? null
                    : files.find(name).orElse(null);
            if (entry != null && entry.size() <= room) {
                room -= entry.size();
                try {
                    copies.add(Entry.of(entry.name(), entry.read()));
                } catch (FormatException e) {
                    warnings.accept(e.getMessage() + "; that model cannot appear later");
                }
            }
        }
        held = SearchPath.of(Archive.of("precached models", copies));
        Warnings passedOn = (file, message) -> warnings.accept(file + ": " + message);
        importer = new ModelImporter(
                held,
                world.name(),
                world.frameGain(),
                true,
                Suppliers.memoize(() -> new ModelShaders(held, world.name(), passedOn)),
                passedOn);
    }

    /** Empty, with a warning, if its file is absent or broken. From {@code previousFrame} it passes to its own in a tenth of a second. */
    public synchronized Optional<ModelState> pose(ModelState.Key key, SpawnedModel model, int previousFrame) {
        Appearance appearance = model.appearance();
        Optional<ImportedModel> file =
                instancer.importedWearing(appearance).or(() -> imported.computeIfAbsent(appearance.file(), this::read));
        if (file.isEmpty()) {
            return Optional.empty();
        }
        int skin = appearance.skin() < file.get().skins().size() ? appearance.skin() : 0;
        Dressed look = dressed.computeIfAbsent(
                new Look(
                        appearance.file(),
                        skin,
                        instancer.opacity(model.spawned().entity())),
                absent -> dress(file.get(), model));
        Model playing = previousFrame == NO_FRAME
                ? look.model.playing(appearance.frames())
                : look.model.passing(previousFrame, appearance.frames().first());
        return Optional.of(
                new ModelState(key, instancer.instance(look.model, playing, look.materials, model), look.ownMaterials));
    }

    private Dressed dress(ImportedModel file, SpawnedModel model) {
        List<Material> own = new ArrayList<>();
        int[] numbers = instancer.materials(file, model.spawned().entity(), model.appearance()).stream()
                .mapToInt(part -> part.map(material -> number(material, own)).orElse(-1))
                .toArray();
        return new Dressed(file, numbers, List.copyOf(own));
    }

    private int number(Material material, List<Material> own) {
        Integer shared = sharedMaterials.get(material);
        if (shared != null) {
            return shared;
        }
        own.add(material);
        return sharedCount + own.size() - 1;
    }

    private Optional<ImportedModel> read(String name) {
        Optional<Entry> entry = held.find(name);
        try {
            if (entry.isPresent()) {
                return Optional.of(importer.read(entry.get()));
            }
            if (!instancer.hasWarnedOf(name)) {
                warnings.accept(name + ", which it shows later, is absent");
            }
        } catch (FormatException e) {
            if (!instancer.hasWarnedOf(name)) {
                warnings.accept(e.getMessage() + "; that model is left out");
            }
        }
        return Optional.empty();
    }
}
