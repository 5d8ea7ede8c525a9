package org.quadkit.formats.bsp.internal;

import com.google.common.collect.ImmutableMap;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Region;

/** The named lumps that modern compilers append to a map. Engines can do without them, so faults only warn. */
public record Bspx(ImmutableMap<String, Region> lumps) {
    private static final int HEADER_BYTES = 8;
    private static final int NAME_BYTES = 24;
    private static final int ENTRY_BYTES = NAME_BYTES + 8;

    /** Looks for the directory after {@code lumpsEnd}, the furthest end of an ordinary lump. */
    public static Bspx read(Region file, long lumpsEnd, Warnings warnings) {
        long start = (lumpsEnd + 3) & ~3L;
        Map<String, Region> lumps = new LinkedHashMap<>();
        try {
            if (file.holds(start, 4)
                    && Region.name(file.buffer().position((int) start), 4).equals("BSPX")) {
                long count =
                        file.part("BSPX header", start, HEADER_BYTES).buffer().getInt(4);
                ByteBuffer entries = file.part("BSPX directory", start + HEADER_BYTES, count * ENTRY_BYTES)
                        .buffer();
                while (entries.hasRemaining()) {
                    readEntry(file, entries, lumps, warnings);
                }
            }
        } catch (FormatException e) {
            warnings.warn(file.file(), "the BSPX directory runs past the end of the file; its lumps are ignored");
        }
        return new Bspx(ImmutableMap.copyOf(lumps));
    }

    private static void readEntry(Region file, ByteBuffer entry, Map<String, Region> lumps, Warnings warnings) {
        String name = Region.name(entry, NAME_BYTES);
        try {
            lumps.putIfAbsent(name, file.part("BSPX lump " + name, entry.getInt(), entry.getInt()));
        } catch (FormatException e) {
            warnings.warn(file.file(), "BSPX lump " + name + " runs past the end of the file; it is ignored");
        }
    }

    /** The lump, if it is there and holds {@code count} records of {@code size} bytes. */
    public Optional<ByteBuffer> records(String name, int count, int size, Warnings warnings) {
        Region lump = lumps.get(name);
        long needed = (long) count * size;
        if (lump != null && lump.length() != needed) {
            warnings.warn(
                    lump.file(),
                    "BSPX lump " + name + " has " + lump.length() + " bytes where " + needed
                            + " are needed; it is ignored");
            return Optional.empty();
        }
        return Optional.ofNullable(lump).map(Region::buffer);
    }

    /** The lump's size in bytes, 0 if there is none. */
    public int length(String name) {
        Region lump = lumps.get(name);
        return lump == null ? 0 : lump.length();
    }
}
