package org.quadkit.converters.internal.tool.export;

import com.google.common.base.Ascii;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.source.Kinds;
import org.quadkit.converters.internal.source.MapNames;
import org.quadkit.converters.internal.tool.archive.Listing;
import org.quadkit.converters.internal.tool.archive.Output;
import org.quadkit.converters.internal.tool.archive.SafeNames;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.GameNames;

/**
 * A map or model among a source's files.
 *
 * @param name what the source loads it by; null if it is the source itself
 * @param source its name in reports
 * @param stem its place in a folder, without an ending and not yet safe
 */
public record ExportItem(@Nullable String name, String source, String stem, boolean isMap) {
    private static final String LEGS = "/lower.md3";

    /** Files are told by their content, and damaged ones, so that they are reported, by their names. */
    public static List<ExportItem> among(Path path, List<Listing.Item> items) {
        List<Entry> entries = items.stream()
                .filter(Listing.Item::wins)
                .map(Listing.Item::entry)
                .toList();
        if (Files.isDirectory(path) && entries.stream().anyMatch(entry -> LEGS.equalsIgnoreCase("/" + entry.name()))) {
            String player = String.valueOf(path.toAbsolutePath().normalize().getFileName());
            return List.of(new ExportItem(null, player, player, false));
        }
        List<ExportItem> subjects = among(entries);
        boolean isLoose = entries.size() == 1 && entries.get(0).location().equals(path.toString());
        return subjects.stream()
                .map(each -> isLoose ? new ExportItem(null, each.source, each.stem, each.isMap) : each)
                .toList();
    }

    private static List<ExportItem> among(List<Entry> entries) {
        Set<String> names =
                entries.stream().map(entry -> Ascii.toLowerCase(entry.name())).collect(Collectors.toSet());
        List<ExportItem> subjects = new ArrayList<>();
        Set<String> stems = new HashSet<>();
        for (Entry entry : entries) {
            String name = entry.name();
            String stem = Endings.stem(name);
            FileKind.Family family = family(entry);
            if (family == FileKind.Family.MAP || family == FileKind.Family.MODEL) {
                // A file of the same name in another format keeps its extension.
                subjects.add(new ExportItem(
                        name, name, stems.add(Ascii.toLowerCase(stem)) ? stem : name, family == FileKind.Family.MAP));
            }
            if (Ascii.toLowerCase(name).endsWith(LEGS)) {
                String folder = name.substring(0, name.length() - LEGS.length());
                if (Stream.of("/upper.md3", "/head.md3")
                        .allMatch(part -> names.contains(Ascii.toLowerCase(folder) + part))) {
                    subjects.add(new ExportItem(folder, folder, folder, false));
                }
            }
        }
        return subjects;
    }

    /** Nothing is loaded until it is written. */
    public Output output(SceneExport export) {
        String file = SafeNames.ofPath(stem) + ".glb";
        return new Output(source, file, !file.equals(stem + ".glb"), out -> export.glb(name, out));
    }

    private static FileKind.Family family(Entry entry) {
        if (entry.lumpType().isPresent() || GameNames.isMacAttributes(entry.name())) {
            return FileKind.Family.UNKNOWN;
        }
        if (MapNames.isMap(entry.name())) {
            return FileKind.Family.MAP;
        }
        try {
            return Endings.MODELS.matches(entry.name())
                    ? FileKind.Family.MODEL
                    : Kinds.of(entry).family();
        } catch (FormatException e) {
            // The export of pictures reports it.
            return FileKind.Family.UNKNOWN;
        }
    }
}
