package org.quadkit.converters.internal.importer.model;

import com.google.common.base.CharMatcher;
import java.util.Comparator;
import java.util.List;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;

/** Takes apart the names of a game's files. */
public final class FileNames {
    private FileNames() {}

    /** With its closing slash; empty at the top. */
    static String folder(String name) {
        String path = name.replace('\\', '/');
        return path.substring(0, path.lastIndexOf('/') + 1);
    }

    public static String fileName(String name) {
        return name.substring(folder(name).length());
    }

    /** Where a model's picture may lie: as it is named, or beside the model. */
    static List<String> places(String model, String picture) {
        return List.of(picture, folder(model) + fileName(picture));
    }

    /** What replaces a member of a model's skin or sprite's frame: {@code a.mdl_0}, or in a group {@code a.mdl_0_1}. */
    static List<String> replacing(String model, int number, int member, int members) {
        return List.of(model + "_" + number + (members > 1 ? "_" + member : ""));
    }

    /** The files directly in a {@link #folder}, sorted. */
    static List<Entry> filesIn(SearchPath files, String folder, String ending) {
        return files.entries(CharMatcher.is('/').trimTrailingFrom(folder), ending).stream()
                .filter(entry -> folder(entry.name()).length() == folder.length())
                .sorted(Comparator.comparing(Entry::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
