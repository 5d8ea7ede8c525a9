package org.quadkit.converters.internal.tool.archive;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.SizeLimits;

/** Decides which file each entry is extracted to. */
public final class Extraction {
    private Extraction() {}

    /** Of duplicates, the one that the game would load keeps the plain name. */
    public static List<Output> of(List<Listing.Item> items) {
        return Output.distinct(winnersFirst(items).map(Extraction::output).toList());
    }

    /** The bytes to be written. A false size counts as no more than a file may have. */
    public static long size(List<Listing.Item> items) {
        return items.stream()
                .mapToLong(item -> Math.max(0, Math.min(item.entry().size(), SizeLimits.FILE_BYTES)))
                .sum();
    }

    static Stream<Entry> winnersFirst(List<Listing.Item> items) {
        return items.stream().sorted(Comparator.comparing(item -> !item.wins())).map(Listing.Item::entry);
    }

    private static Output output(Entry entry) {
        String file = entry.lumpType().isEmpty() ? SafeNames.ofPath(entry.name()) : lumpFile(entry);
        return new Output(entry.name(), file, !file.equals(entry.name()), out -> {
            // The room on disk was reckoned with this limit.
            SizeLimits.checkFile(entry.location(), Math.max(0, entry.size()));
            entry.copyTo(out);
        });
    }

    /** The name records a type that packing could not tell from the content. */
    private static String lumpFile(Entry lump) {
        String file = SafeNames.ofLump(lump.name());
        int type = lump.lumpType().orElseThrow();
        try {
            return WadLumps.usualType(lump.read()) == type ? file : SafeNames.withLumpType(file, type);
        } catch (FormatException reportedWhenItIsWritten) {
            return file;
        }
    }
}
