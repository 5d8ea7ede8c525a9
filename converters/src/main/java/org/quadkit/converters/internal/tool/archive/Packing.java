package org.quadkit.converters.internal.tool.archive;

import com.google.common.base.Ascii;
import com.google.common.base.Joiner;
import com.google.common.base.Throwables;
import com.google.common.collect.Multimaps;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.internal.ArchiveWriter;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.Failures;

/** A folder's files as the entries of an archive, under the names that they were extracted from. */
public record Packing(ArchiveWriter format, List<Entry> entries) {
    /** By name, and of duplicates the winner first. */
    private static final Comparator<SafeNames.Original> ORDER = Comparator.comparing(
                    (SafeNames.Original original) -> Ascii.toLowerCase(original.name()))
            .thenComparingInt(SafeNames.Original::copy)
            .thenComparing(SafeNames.Original::name);

    /** What the caller adds to a warning that {@code remap} or {@code fullbrights} would avoid, to say how to set it. */
    public record WadHints(String remap, String fullbrights) {}

    /** The files at any depth, sorted, without the archive that is about to replace {@code target}. */
    public static List<Entry> files(Path folder, Path target) throws FormatException {
        if (Files.isRegularFile(folder)) {
            throw new FormatException(folder.toString(), "is a file, but a folder is needed");
        }
        try (Stream<Path> walk = Files.walk(folder, FileVisitOption.FOLLOW_LINKS)) {
            List<Entry> files = new ArrayList<>();
            for (Path file : walk.filter(path -> !Files.isDirectory(path)).toList()) {
                if (!Files.isRegularFile(file)) {
                    throw new FormatException(file.toString(), "is a broken link, a pipe or a device");
                }
                if (!hasReadableName(folder.relativize(file))) {
                    throw new FormatException(
                            file.toString(), "its name is not in the locale's character set, and would be lost");
                }
                if (!Files.exists(target) || !Files.isSameFile(file, target)) {
                    files.add(Entry.of(Joiner.on('/').join(folder.relativize(file)), file));
                }
            }
            files.sort(Comparator.comparing(Entry::name));
            return files;
        } catch (IOException | UncheckedIOException e) {
            String place = Throwables.getRootCause(e) instanceof FileSystemException below ? below.getFile() : null;
            throw Failures.of(place == null ? folder.toString() : place, "cannot be read", e);
        }
    }

    /** Java puts a stand-in for the bytes of a name that it cannot decode. */
    private static boolean hasReadableName(Path file) {
        try {
            return file.getFileSystem().getPath(file.toString()).equals(file);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public static Packing pak(List<Entry> files) {
        return new Packing(ArchiveWriter.PAK, restored(files));
    }

    /** In a PK3 the last duplicate wins. */
    public static Packing pk3(List<Entry> files) {
        List<Entry> entries = new ArrayList<>();
        for (Collection<Entry> alike : Multimaps.index(restored(files), entry -> Ascii.toLowerCase(entry.name()))
                .asMap()
                .values()) {
            entries.addAll(alike);
            Collections.rotate(entries.subList(entries.size() - alike.size(), entries.size()), -1);
        }
        return new Packing(ArchiveWriter.PK3, entries);
    }

    /** A WAD3 if {@code halfLife} is set or a file came out of one; else a WAD2 in {@code palette}. */
    public static Packing wad(
            List<Entry> files,
            boolean halfLife,
            Palette palette,
            boolean remap,
            boolean fullbrights,
            WadHints hints,
            Warnings warnings)
            throws FormatException {
        List<WadSource> sources = new ArrayList<>();
        for (Entry file : files) {
            sources.add(new WadSource(file));
        }
        sources.sort(Comparator.comparing(WadSource::original, ORDER));
        var lumps = new WadLumps(
                halfLife || sources.stream().anyMatch(WadSource::isHalfLifes),
                palette,
                remap,
                fullbrights,
                hints,
                warnings);
        List<Entry> entries = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (WadSource source : sources) {
            Entry lump = source.lump(lumps);
            if (!names.add(Ascii.toLowerCase(lump.name())) && source.original().copy() == 1) {
                warnings.warn(lump.location(), "another file is called " + lump.name() + " too, and hides this one");
            }
            entries.add(lump);
        }
        return new Packing(lumps.halfLife() ? ArchiveWriter.WAD3 : ArchiveWriter.WAD2, entries);
    }

    /** Why an engine would refuse the archive, or miss files in it. */
    public List<String> engineFaults() {
        if (format != ArchiveWriter.PAK) {
            return List.of();
        }
        if (entries.isEmpty()) {
            return List.of("holds no file; Yamagi stops at an empty PAK, and Ironwail ignores it");
        }
        var rules = new PakRules(entries, List::of);
        return Stream.of(rules.tooManyFiles(), rules.namesNeverFound(), rules.namesWithCapitals())
                .flatMap(Optional::stream)
                .toList();
    }

    private static List<Entry> restored(List<Entry> files) {
        return files.stream()
                .map(file -> Map.entry(SafeNames.original(file.name()), file))
                .sorted(Map.Entry.comparingByKey(ORDER))
                .map(named -> named.getValue().renamed(named.getKey().name()))
                .toList();
    }
}
