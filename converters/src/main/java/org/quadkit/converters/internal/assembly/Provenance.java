package org.quadkit.converters.internal.assembly;

import com.google.common.collect.Iterables;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.source.GameFolders;
import org.quadkit.converters.internal.source.Integrity;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Unsupported;

/** The files that a pack is made from, named so that it does not matter where they lie. */
public final class Provenance {
    /** Such a folder is an archive of its own too. */
    private static final Pattern IN_MOUNTED_FOLDER = Pattern.compile("(?is)[^/]*\\.pk3dir/.*");

    private static final Endings OWN_OUTPUT = Endings.of(".qpk", ".qpk.part");

    private final @Nullable Path source;
    private final List<Archive> own;
    private final List<Archive> all;

    /** The file name of each archive on disk, by its location. */
    private final Map<String, String> shortNames = new LinkedHashMap<>();

    /** {@code own} are the source's archives and folders, and {@code files} also has those of the game below it. */
    Provenance(@Nullable Path source, List<Archive> own, SearchPath files) {
        this.source = source;
        this.own = own;
        this.all = files.archives();
        for (Archive archive : all) {
            existing(archive)
                    .filter(path -> path.getParent() != null)
                    .ifPresent(path -> shortNames.put(archive.location(), String.valueOf(path.getFileName())));
        }
    }

    /** Reads every file of the source, for its SHA-256. */
    public Stamp stamp(PackSettings settings, List<String> chosenMaps) throws IOException {
        List<Stamp.Source> sources = new ArrayList<>();
        for (Entry file : inputs()) {
            var hashing = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
            file.copyTo(hashing);
            sources.add(
                    new Stamp.Source(file.name(), file.size(), hashing.hash().toString()));
        }
        List<Archive> below =
                all.stream().filter(archive -> !own.contains(archive)).toList();
        // The folder round a loose map is no game, and may hold any number of other downloads.
        Set<String> ownLocations = own.stream().map(Archive::location).collect(Collectors.toSet());
        List<Path> baseFolders = below.stream()
                .filter(archive -> !ownLocations.contains(archive.location()))
                .flatMap(archive -> existing(archive).stream())
                .filter(Files::isDirectory)
                .toList();
        List<Entry> bases = onDisk(below);
        bases.addAll(wadsIn(baseFolders));
        return new Stamp(
                settings,
                List.copyOf(chosenMaps),
                sources,
                baseFolders.size(),
                bases.stream()
                        .map(file -> new Stamp.Base(file.name(), file.size()))
                        .toList(),
                null);
    }

    /** Every file in the source, with its archives opened; also those that a stronger one of the same name hides. */
    List<Entry> contents() {
        Set<String> seen = own.stream().map(Archive::location).collect(Collectors.toCollection(HashSet::new));
        return own.stream()
                .flatMap(archive -> archive.entries().stream()
                        .map(entry -> archive.find(entry.name())
                                .filter(twin -> twin.location().equals(entry.location()))
                                .orElse(entry)))
                .filter(entry -> !isPack(entry)
                        && !IN_MOUNTED_FOLDER.matcher(entry.name()).matches())
                .filter(entry -> seen.add(entry.location()))
                .sorted(Comparator.comparing(Entry::name))
                .toList();
    }

    /** The entries that {@link #contents} lacks, since another of their archive has the very same name. */
    List<Entry> duplicates() {
        return own.stream()
                .flatMap(archive -> archive.entries().stream()
                        .filter(entry -> archive.find(entry.name())
                                .filter(twin ->
                                        !twin.equals(entry) && twin.location().equals(entry.location()))
                                .isPresent()))
                .toList();
    }

    /** Reads every file of the source, to see whether one is damaged. */
    public boolean isWhole() {
        for (Entry file : Iterables.concat(contents(), duplicates())) {
            try {
                Integrity.verify(file);
            } catch (FormatException e) {
                if (!Unsupported.is(e) && !Unsupported.isPastLimit(e)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** A message without the folders in which the archives lie on this machine, and alike on every system. */
    String portable(String message) {
        String text = message;
        for (Map.Entry<String, String> archive : shortNames.entrySet()) {
            text = text.replace(archive.getKey(), archive.getValue());
        }
        return text.replace(File.separatorChar, '/');
    }

    private List<Entry> inputs() throws IOException {
        Map<String, Entry> byLocation = new LinkedHashMap<>();
        own.stream()
                .filter(archive -> existing(archive).filter(Files::isDirectory).isPresent())
                .flatMap(folder -> folder.entries().stream())
                .forEach(file -> byLocation.putIfAbsent(file.location(), file));
        onDisk(own).forEach(file -> byLocation.putIfAbsent(file.location(), file));
        return (byLocation.isEmpty() ? contents() : byLocation.values())
                .stream()
                        .filter(file -> !isPack(file))
                        .sorted(Comparator.comparing(Entry::name))
                        .toList();
    }

    private List<Entry> onDisk(List<Archive> archives) throws IOException {
        List<Entry> files = new ArrayList<>();
        for (Path file : archives.stream()
                .flatMap(archive -> existing(archive).filter(Files::isRegularFile).stream())
                .distinct()
                .toList()) {
            files.add(Entry.of(String.valueOf(file.getFileName()), file));
        }
        return files;
    }

    /** Half-Life keeps its textures in these, and has no other archives. */
    private static List<Entry> wadsIn(List<Path> folders) throws IOException {
        List<Entry> wads = new ArrayList<>();
        for (Path folder : folders) {
            for (Path file : GameFolders.children(folder)) {
                if (GameFolders.name(file).endsWith(".wad") && Files.isRegularFile(file)) {
                    wads.add(Entry.of(String.valueOf(file.getFileName()), file));
                }
            }
        }
        return wads;
    }

    private Optional<Path> existing(Archive archive) {
        // A path whose bytes are no text cannot be made again from a location.
        if (source != null && archive.location().equals(source.toString())) {
            return Optional.of(source);
        }
        try {
            return Optional.of(Path.of(archive.location())).filter(Files::exists);
        } catch (InvalidPathException insideAnother) {
            return Optional.empty();
        }
    }

    /** A pack, finished or not, that is written into its own source must not become part of it. */
    private static boolean isPack(Entry file) {
        return OWN_OUTPUT.matches(file.name());
    }
}
