package org.quadkit.converters.internal.pack;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.Streams;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadkit.converters.internal.pack.container.PackHeader;
import org.quadkit.converters.internal.pack.content.Manifest;
import org.quadkit.converters.internal.pack.content.PackReader;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.PackedAsset;
import org.quadkit.converters.internal.pack.content.PackedScene;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.pack.v1.Schema;
import org.quadkit.converters.internal.pack.v1.Version1Reader;
import org.quadkit.converters.internal.pack.v2.Version2;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.access.ArchiveAccess;

/** An open pack of any version. Thread-safe. */
public final class Pack implements AutoCloseable {
    private final Archive zip;
    private final PackReader reader;
    private final Optional<String> main;
    private final List<Entry> maps;
    /** By their names in lower case. */
    private final Map<String, PackedAsset> assets = new LinkedHashMap<>();

    private final List<Entry> entries = new ArrayList<>();

    private Pack(Archive zip) throws FormatException {
        this.zip = zip;
        reader = readerOf(zip);
        main = reader.manifest().main();
        maps = reader.maps();
        entries.addAll(maps);
        for (PackedAsset asset : reader.assets()) {
            assets.putIfAbsent(key(asset.name()), asset);
            entries.add(asset.entry());
        }
        entries.addAll(reader.texts());
    }

    /** Every version that was ever written keeps its reader. */
    private static PackReader readerOf(Archive zip) throws FormatException {
        PackHeader header = PackHeader.read(zip);
        for (Schema schema : List.of(Schema.VERSION_1, Version2.SCHEMA)) {
            if (schema.version() == header.version()) {
                return new Version1Reader(zip, header.manifest(), schema);
            }
        }
        throw new FormatException(
                zip.location(),
                "is a pack of version " + header.version() + ", but this Quadkit reads only up to version "
                        + Version2.SCHEMA.version() + "; it needs a newer Quadkit");
    }

    /** Whether a pack is a pack by its first bytes, or claims to be by its name. */
    public static boolean recognizes(Path file) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return Ascii.toLowerCase(file.toString()).endsWith(".qpk") || PackHeader.isAtStartOf(in);
        } catch (IOException e) {
            // Opening it as any other source tells why.
            return false;
        }
    }

    /** Warns if {@code source} is a pack and there are game folders to search below it. */
    public static void warnOfUnusedBases(Path source, List<Path> bases, Warnings warnings) {
        if (!bases.isEmpty() && recognizes(source)) {
            warnings.warn(source.toString(), "a pack takes nothing from other game data, so the bases are not used");
        }
    }

    public static Pack open(Path file) throws FormatException {
        Archive zip = Archive.open(file);
        try {
            return new Pack(zip);
        } catch (FormatException e) {
            zip.close();
            throw e;
        }
    }

    /** Whether the file is what a conversion with this stamp would write. One of an older version never is. */
    public static boolean isUpToDate(Manifest manifest, Stamp stamp) {
        return manifest.version() == Version2.SCHEMA.version() && manifest.isMadeAs(stamp);
    }

    /** Reads only the manifest. Empty if the file is absent, damaged, no pack, or a pack of a newer version. */
    public static Optional<Manifest> manifestOf(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (Archive zip = Archive.open(file)) {
            return Optional.of(readerOf(zip).manifest());
        } catch (FormatException unusable) {
            return Optional.empty();
        }
    }

    public String location() {
        return zip.location();
    }

    public Manifest manifest() {
        return reader.manifest();
    }

    /**
     * The maps, models, pictures and texts under their source's names: a picture as a PNG, a text as it was, and the
     * rest as JSON. Closing them closes the pack.
     */
    public SearchPath files() {
        return SearchPath.of(ArchiveAccess.view(zip, entries));
    }

    /** Those of the {@link #files} that are maps. */
    public List<Entry> maps() {
        return maps;
    }

    /** The model or picture that the source was, or else the only asset in the pack. */
    public Optional<String> main() {
        return main.isEmpty() && maps.isEmpty() && assets.size() == 1
                ? assets.keySet().stream().findFirst()
                : main;
    }

    /** Opens one of the {@link #maps}. */
    public PackedScene map(Entry map, PackSettings settings, Warnings warnings) throws FormatException {
        return reader.scene(map, settings, warnings);
    }

    /** One of the {@link #maps} in full, but without its emission and Quadricolor set. */
    public World outline(Entry map) throws FormatException {
        return reader.outline(map);
    }

    /** Finds a model, player, sprite or picture by any name that its source would take. */
    public Optional<PackedAsset> findAsset(String name) {
        String wanted = CharMatcher.is('/').trimTrailingFrom(key(name)).replace(".wad:", ".wad/");
        return Streams.concat(
                        Stream.of(wanted, "models/players/" + wanted),
                        Endings.ALL_PICTURES.list().stream().map(Endings.PICTURES.strip(wanted)::concat),
                        Stream.of("textures/" + wanted + ".wal"),
                        assets.keySet().stream().filter(lump -> lump.endsWith(".wad/" + wanted)))
                .filter(assets::containsKey)
                .findFirst()
                .map(assets::get);
    }

    /** The error for a name that stands for nothing here. */
    public FormatException nothingNamed(String name) {
        return new FormatException(location(), "no map, model or picture is named '" + name + "'");
    }

    @Override
    public void close() {
        zip.close();
    }

    PackReader reader() {
        return reader;
    }

    Archive zip() {
        return zip;
    }

    Collection<PackedAsset> assets() {
        return assets.values();
    }

    private static String key(String name) {
        return Ascii.toLowerCase(name).replace('\\', '/');
    }
}
