package org.quadkit.converters.internal.importer.definitions;

import com.google.common.base.Ascii;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.GameNames;
import org.quadkit.formats.internal.TextLimit;

/** Finds and reads the definition files on a search path, in any folder. */
final class DefinitionFinder {
    private static final List<String> ENDINGS = List.of(".fgd", ".def", ".ent");
    private static final int MAX_FILES = 256;
    private static final long MAX_BYTES = 16 << 20;

    private final SearchPath files;
    private final Warnings warnings;
    /** By name in lower case, the strongest first. */
    private final Map<String, DefinitionFile> read = new LinkedHashMap<>();

    private long bytesLeft = MAX_BYTES;

    private DefinitionFinder(SearchPath files, Warnings warnings) {
        this.files = files;
        this.warnings = warnings;
    }

    /** All definitions, the strongest first: by the search path, then a file before those that it includes. */
    static List<ClassDefinition> definitions(SearchPath files, Warnings warnings) {
        return new DefinitionFinder(files, warnings).all();
    }

    private List<ClassDefinition> all() {
        List<List<Entry>> byArchive = files.archives().stream()
                .map(archive -> archive.entries().stream()
                        .filter(entry -> rank(entry) >= 0)
                        .sorted(Comparator.comparingInt(DefinitionFinder::rank).thenComparing(DefinitionFinder::key))
                        .toList())
                .toList();
        List<Entry> found = byArchive.stream().flatMap(List::stream).toList();
        for (Entry entry : found) {
            if (!read.containsKey(key(entry))) {
                if (read.size() == MAX_FILES || bytesLeft <= 0) {
                    warnings.warn(entry.location(), "is past the limit for entity definitions; no more are read");
                    break;
                }
                read.put(key(entry), parsed(entry));
            }
        }
        Set<String> included = new HashSet<>();
        read.forEach((name, file) -> file.includes.forEach(include -> resolved(name, include)
                .ifPresentOrElse(
                        included::add,
                        () -> warnings.warn(name, "includes " + include + ", which is not found; it is left out"))));
        Set<String> taken = new HashSet<>();
        List<ClassDefinition> definitions = new ArrayList<>();
        for (List<Entry> ofArchive : byArchive) {
            ofArchive.stream()
                    .map(DefinitionFinder::key)
                    .sorted(Comparator.comparing(included::contains))
                    .forEach(name -> take(name, taken, definitions));
        }
        return definitions;
    }

    /** Within a file, a later definition replaces an earlier one. */
    private void take(String name, Set<String> taken, List<ClassDefinition> definitions) {
        DefinitionFile file = read.get(name);
        if (file != null && taken.add(name)) {
            definitions.addAll(Lists.reverse(file.classes));
            Lists.reverse(file.includes)
                    .forEach(include -> resolved(name, include).ifPresent(each -> take(each, taken, definitions)));
        }
    }

    /** Beside the file that includes it, or else anywhere: the path is often one on the author's disk. */
    private Optional<String> resolved(String host, String include) {
        String path = Ascii.toLowerCase(include).replace('\\', '/');
        String beside = host.substring(0, host.lastIndexOf('/') + 1) + path;
        String ending = "/" + path.substring(path.lastIndexOf('/') + 1);
        return read.containsKey(beside)
                ? Optional.of(beside)
                : read.keySet().stream()
                        .filter(name -> ("/" + name).endsWith(ending))
                        .findFirst();
    }

    private DefinitionFile parsed(Entry entry) {
        byte[] content = {};
        try {
            TextLimit.check(entry.location(), entry.size());
            content = entry.read();
        } catch (FormatException e) {
            warnings.warn(entry.location(), Failures.without(entry.location(), e) + "; its classes are not known");
        }
        bytesLeft -= content.length;
        return DefinitionFile.read(entry.location(), content, warnings);
    }

    /** Negative for a file that holds no definitions. An {@code .ent} among the maps holds a map's entities. */
    private static int rank(Entry entry) {
        String name = entry.name();
        int rank = ENDINGS.indexOf(Ascii.toLowerCase(name.substring(Math.max(0, name.lastIndexOf('.')))));
        boolean isOther = rank >= 0
                && (GameNames.isMacAttributes(name)
                        || (key(entry).endsWith(".ent") && key(entry).startsWith("maps/")));
        return isOther ? -1 : rank;
    }

    private static String key(Entry entry) {
        return Ascii.toLowerCase(entry.name()).replace('\\', '/');
    }
}
