package org.quadkit.converters.internal.pack;

import com.google.common.base.Ascii;
import com.google.common.hash.Hashing;
import com.google.common.hash.HashingOutputStream;
import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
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
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** The files that a pack is made from, named so that it does not matter where they lie. */
public final class Provenance {
    /** Such a folder is an archive of its own too. */
    private static final Pattern IN_MOUNTED_FOLDER = Pattern.compile("(?is)[^/]*\\.pk3dir/.*");

    private final List<Archive> own;
    private final List<Archive> all;

    /** {@code own} are the source's archives and folders, and {@code files} also has those of the game below it. */
    public Provenance(List<Archive> own, SearchPath files) {
        this.own = own;
        this.all = files.archives();
    }

    /** Reads every file of the source. Two conversions with equal stamps give equal packs. */
    public JsonObject stamp(JsonObject options, List<String> chosenMaps) throws IOException {
        var sources = new JsonArray();
        for (Entry file : inputs()) {
            var hashing = new HashingOutputStream(Hashing.sha256(), OutputStream.nullOutputStream());
            file.copyTo(hashing);
            sources.add(Json.object()
                    .put("name", file.name())
                    .put("bytes", file.size())
                    .put("sha256", hashing.hash().toString())
                    .build());
        }
        List<Archive> below =
                all.stream().filter(archive -> !own.contains(archive)).toList();
        return Json.object()
                .put("options", options)
                .put("chosenMaps", chosenMaps)
                .put("sources", sources)
                .put(
                        "bases",
                        Json.array(
                                onDisk(below),
                                file -> Json.object()
                                        .put("name", file.name())
                                        .put("bytes", file.size())
                                        .build()))
                .build();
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

    /** A message without the folders in which the archives lie on this machine. */
    String portable(String message) {
        String text = message;
        for (Archive archive : all) {
            Optional<Path> path = existing(archive);
            if (path.isPresent() && path.get().getParent() != null) {
                text = text.replace(
                        archive.location(), String.valueOf(path.get().getFileName()));
            }
        }
        return text;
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

    private static List<Entry> onDisk(List<Archive> archives) throws IOException {
        List<Entry> files = new ArrayList<>();
        for (Path file : archives.stream()
                .flatMap(archive -> existing(archive).filter(Files::isRegularFile).stream())
                .distinct()
                .toList()) {
            files.add(Entry.of(String.valueOf(file.getFileName()), file));
        }
        return files;
    }

    private static Optional<Path> existing(Archive archive) {
        try {
            return Optional.of(Path.of(archive.location())).filter(Files::exists);
        } catch (InvalidPathException insideAnother) {
            return Optional.empty();
        }
    }

    /** A pack, finished or not, that is written into its own source must not become part of it. */
    private static boolean isPack(Entry file) {
        return Ascii.toLowerCase(file.name()).matches("(?s).*\\.qpk([^/]*)");
    }
}
