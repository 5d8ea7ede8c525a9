package org.quadkit.converters.internal.assembly;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ObjDoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.MapLoader;
import org.quadkit.converters.internal.pack.LoadWarnings;
import org.quadkit.converters.internal.pack.Manifest;
import org.quadkit.converters.internal.pack.Provenance;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackSettings.Look;
import org.quadkit.converters.internal.pack.write.MapVariantWriter;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.converters.internal.source.OpeningFaults;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Writes one pack. */
public final class PackWriter {
    /** A map takes about as long as this many models or pictures. */
    private static final int MAP_WORK = 100;

    private final Job job;
    private final Lighting lighting;
    private final PackOutput pack;
    private final ObjDoubleConsumer<String> progress;
    private final Warnings warnings;
    private final Inventory inventory;
    private final SortedSet<String> told = Collections.synchronizedSortedSet(new TreeSet<>());
    private final List<JsonObject> maps = new ArrayList<>();

    private double done;

    /**
     * What goes into a pack.
     *
     * @param whole whether the source's models, sprites and pictures go in besides {@code maps}
     * @param main the model or picture that the source is, if it is one
     * @param faults those from opening the source
     */
    public record Job(
            String location,
            SearchPath files,
            Provenance provenance,
            List<Entry> maps,
            boolean whole,
            @Nullable String main,
            OpeningFaults faults,
            PackSettings settings) {}

    /** What becomes of a map's baked light on its way into the pack. */
    @FunctionalInterface
    public interface Lighting {
        Lighting KEPT = (world, plain) -> world;

        /** Changes nothing but the light of the surfaces. */
        World relit(World world, boolean plain);
    }

    /** How many maps and assets went in, and why others did not. */
    public record Totals(int maps, int assets, List<String> failures) {}

    private PackWriter(
            Job job, Lighting lighting, PackOutput pack, ObjDoubleConsumer<String> progress, Warnings listener) {
        this.job = job;
        this.lighting = lighting;
        this.pack = pack;
        this.progress = progress;
        job.faults.warnings().forEach(warning -> told.add(job.provenance.portable(warning)));
        warnings = (file, message) -> {
            if (told.add(job.provenance.portable(file + ": " + message))) {
                listener.warn(file, message);
            }
        };
        inventory = new Inventory(job, warnings);
    }

    /** {@code progress} hears each item's name and the share of the work that is done. */
    public static Totals write(
            Job job,
            Lighting lighting,
            JsonObject stamp,
            OutputStream out,
            ObjDoubleConsumer<String> progress,
            Warnings warnings)
            throws IOException {
        try (var pack = new PackOutput(out)) {
            return new PackWriter(job, lighting, pack, progress, warnings).writeAll(stamp);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private Totals writeAll(JsonObject stamp) throws IOException {
        Map<Entry, String> names = MapNames.distinct(job.maps);
        job.maps.forEach(map -> addMap(map, Objects.requireNonNull(names.get(map))));
        var assetWriter = new AssetWriter(job, inventory, pack, warnings);
        for (List<Inventory.Asset> some : Lists.partition(inventory.assets, AssetWriter.AT_ONCE)) {
            assetWriter.add(some);
            advance(some.size(), some.get(0).name());
        }
        List<JsonObject> assets = assetWriter.assets;
        if (maps.isEmpty() && assets.isEmpty()) {
            requireSoundDownload();
            warnings.warn(job.location, "holds no map, model or picture");
        }
        Json manifest = Manifest.begin(stamp)
                .put("main", job.main)
                .put("maps", maps)
                .put("assets", assets)
                .put("texts", texts())
                .put("leftOut", inventory.leftOut)
                .put(Manifest.VERIFIED, true)
                .put("failures", Json.array(List.copyOf(inventory.failures), job.provenance::portable))
                .put("warnings", told);
        Manifest.finish(manifest, pack);
        return new Totals(maps.size(), assets.size(), List.copyOf(inventory.failures));
    }

    /** Sounds or settings are a download like any other, but a folder with nothing to draw was named by mistake. */
    private void requireSoundDownload() throws FormatException {
        if (!inventory.failures.isEmpty()) {
            throw new FormatException(
                    job.location,
                    "holds nothing that can be read: "
                            + inventory.failures.iterator().next());
        }
        if (new File(job.location).isDirectory()) {
            throw new FormatException(job.location, "holds no map, model or picture");
        }
    }

    private void addMap(Entry map, String name) {
        try {
            var looks = new MapVariantWriter(pack, job.settings);
            var kept = new LoadWarnings(job.provenance, warnings);
            looks.addPlain(lighting.relit(
                    MapLoader.withoutModels(map, job.files, job.settings.plain(), kept.of(Look.PLAIN)), true));
            MapLoader.Worlds worlds = MapLoader.both(
                    map, job.files, job.settings.usual(), kept.of(Look.FULL, Look.NO_MODELS), kept.of(Look.FULL));
            World bare = lighting.relit(worlds.withoutModels(), false);
            looks.addUsual(bare, withSurfacesOf(bare, worlds.withModels()));
            looks.addWarnings(kept);
            maps.add(looks.store(name));
        } catch (FormatException e) {
            inventory.fail(map.storedName(), e);
        }
        pack.drain();
        advance(MAP_WORK, name);
    }

    private static World withSurfacesOf(World bare, World full) {
        List<Surface> surfaces = new ArrayList<>(bare.surfaces());
        surfaces.addAll(full.surfaces().subList(surfaces.size(), full.surfaces().size()));
        return full.toBuilder().surfaces(surfaces).build();
    }

    private List<JsonObject> texts() {
        List<JsonObject> texts = new ArrayList<>();
        for (Entry text : inventory.texts) {
            try {
                byte[] content = text.read();
                String leaf = text.name().replaceAll("(?s).*[/\\\\]", "").replaceAll("[^\\w.-]|\\.$", "_");
                String file =
                        "texts/" + PackOutput.key(content) + "-" + leaf.substring(Math.max(0, leaf.length() - 64));
                texts.add(Json.object()
                        .put("name", text.storedName())
                        .put("file", pack.add(Ascii.toLowerCase(file), () -> content))
                        .build());
            } catch (FormatException e) {
                inventory.fail(text.storedName(), e);
            }
        }
        return texts;
    }

    private void advance(int work, String item) {
        done += work;
        progress.accept(item, done / (MAP_WORK * job.maps.size() + inventory.assets.size()));
    }
}
