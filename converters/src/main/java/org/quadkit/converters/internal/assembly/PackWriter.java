package org.quadkit.converters.internal.assembly;

import com.google.common.collect.Lists;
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
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.MapLoader;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.pack.write.MapVariantWriter;
import org.quadkit.converters.internal.pack.write.PackBuilder;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.converters.internal.source.OpeningFaults;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Heap;

/** Writes one pack. */
public final class PackWriter {
    /** A map takes about as long as this many models or pictures. */
    private static final int MAP_WORK = 100;

    private final Job job;
    private final Lighting lighting;
    private final PackBuilder pack;
    private final ObjDoubleConsumer<String> progress;
    private final Warnings warnings;
    private final Omissions omissions;
    private final Inventory inventory;
    private final SortedSet<String> told = Collections.synchronizedSortedSet(new TreeSet<>());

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
            Job job, Lighting lighting, PackBuilder pack, ObjDoubleConsumer<String> progress, Warnings listener) {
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
        omissions = new Omissions(job.provenance);
        inventory = new Inventory(job, omissions, warnings);
    }

    /** {@code progress} hears each item's name and the share of the work that is done. */
    public static Totals write(
            Job job,
            Lighting lighting,
            Stamp stamp,
            OutputStream out,
            ObjDoubleConsumer<String> progress,
            Warnings warnings)
            throws IOException {
        try (var pack = new PackBuilder(out, job.settings)) {
            return new PackWriter(job, lighting, pack, progress, warnings).writeAll(stamp);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private Totals writeAll(Stamp stamp) throws IOException {
        Map<Entry, String> names = MapNames.distinct(job.maps);
        job.maps.forEach(map -> addMap(map, Objects.requireNonNull(names.get(map))));
        var assetWriter = new AssetWriter(job, omissions, pack, warnings);
        for (List<Inventory.Asset> some : Lists.partition(inventory.assets, AssetWriter.AT_ONCE)) {
            assetWriter.add(some);
            advance(some.size(), some.get(0).name());
        }
        if (pack.mapCount() == 0 && pack.assetCount() == 0) {
            requireUndamagedDownload();
            warnings.warn(job.location, "holds no map, model or picture");
        }
        inventory.texts.forEach(this::addText);
        pack.finish(stamp, job.main, log());
        return new Totals(pack.mapCount(), pack.assetCount(), omissions.failures());
    }

    private PackBuilder.Log log() {
        List<String> failures =
                omissions.failures().stream().map(job.provenance::portable).toList();
        List<String> warned = List.copyOf(told);
        // An importer that goes on with a placeholder passes a refusal on as text, so only the text shows them all.
        boolean lackedMemory = Stream.concat(failures.stream(), warned.stream()).anyMatch(Heap::isRefusal);
        return new PackBuilder.Log(omissions.leftOut(), failures, warned, lackedMemory);
    }

    /** Sounds or settings are a download like any other, but a folder with nothing to draw was named by mistake. */
    private void requireUndamagedDownload() throws FormatException {
        if (!omissions.failures().isEmpty()) {
            throw new FormatException(
                    job.location,
                    "holds nothing that can be read: " + omissions.failures().get(0));
        }
        if (new File(job.location).isDirectory()) {
            throw new FormatException(job.location, "holds no map, model or picture");
        }
    }

    private void addMap(Entry map, String name) {
        try {
            MapVariantWriter variants = pack.beginMap();
            var kept = new LoadWarnings(job.provenance, warnings);
            variants.addPlain(lighting.relit(
                    MapLoader.withoutModels(map, job.files, job.settings.plain(), kept.of(Variant.PLAIN)), true));
            MapLoader.Worlds worlds = MapLoader.both(
                    map,
                    job.files,
                    job.settings.usual(),
                    kept.of(Variant.FULL, Variant.NO_MODELS),
                    kept.of(Variant.FULL));
            World bare = lighting.relit(worlds.withoutModels(), false);
            variants.addUsual(bare, withSurfacesOf(bare, worlds.withModels()));
            pack.addMap(name, variants, kept.byVariant());
        } catch (FormatException e) {
            omissions.fail(map.storedName(), e);
        }
        pack.flush();
        advance(MAP_WORK, name);
    }

    private static World withSurfacesOf(World bare, World full) {
        List<Surface> surfaces = new ArrayList<>(bare.surfaces());
        surfaces.addAll(full.surfaces().subList(surfaces.size(), full.surfaces().size()));
        return full.toBuilder().surfaces(surfaces).build();
    }

    private void addText(Entry text) {
        try {
            pack.addText(text);
        } catch (FormatException e) {
            omissions.fail(text.storedName(), e);
        }
    }

    private void advance(int work, String item) {
        done += work;
        progress.accept(item, done / (MAP_WORK * job.maps.size() + inventory.assets.size()));
    }
}
