package org.quadkit.formats.bsp.internal;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.Bytes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.entity.Entities;
import org.quadkit.formats.entity.Entity;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SavedText;

/** A map's lumps, found by the directory of offsets and lengths in its header. */
public final class Lumps<L extends Enum<L>> {
    private static final int ENTRY_BYTES = 8;
    private static final String ENTITIES = "ENTITIES";

    /** The worst-case heap use of parsed entities per byte of their text, reached when all words are short. */
    private static final int HEAP_BYTES_PER_CHAR = 32;

    private final Map<String, Region> regions = new HashMap<>();
    private final List<String> dropped = new ArrayList<>();
    private final Region file;
    private long end;
    private long missingText;

    /** The directory begins at {@code start}, and lists the lumps in this {@code order}. */
    public Lumps(Region file, int start, List<L> order) throws FormatException {
        this.file = file;
        end = start + (long) ENTRY_BYTES * order.size();
        ByteBuffer header = file.part("header", 0, end).buffer().position(start);
        for (L lump : order) {
            long offset = header.getInt();
            long length = Integer.toUnsignedLong(header.getInt());
            if (isDispensable(lump.name(), offset, length)) {
                dropped.add(lump.name());
                length = 0;
            }
            // Tools leave any offset on an empty lump.
            long first = length == 0 && !file.holds(offset, 0) ? 0 : offset;
            if (lump.name().equals(ENTITIES) && !file.holds(first, length) && endsWithClosingBrace(first)) {
                missingText = first + length - file.length();
                length -= missingText;
            }
            regions.put(lump.name(), file.part("lump " + lump, first, length));
            end = Math.max(end, first + length);
        }
    }

    /** Xash3D takes a negative length for no lump, and no engine looks at Quake II's POP. */
    private boolean isDispensable(String name, long offset, long length) {
        return name.equals("POP")
                ? length > 0 && !file.holds(offset, length)
                : length > Integer.MAX_VALUE && (name.equals("LIGHTING") || name.equals("VISIBILITY"));
    }

    /** Warns about the lumps that were read as empty. */
    public void warnOfDropped(Warnings warnings) {
        dropped.forEach(
                name -> warnings.warn(file.file(), "lump " + name + ": does not lie in the file; it is ignored"));
    }

    /**
     * Entity editors have left a lump length that runs past the end of the file, in published maps. The text is
     * accepted if its last entity is complete.
     */
    private boolean endsWithClosingBrace(long start) {
        ByteBuffer bytes = file.buffer();
        int last = file.length() - 1;
        while (last > start && last > 0 && (bytes.get(last) & 0xff) <= ' ') {
            last--;
        }
        return start >= 0 && last > start && bytes.get(last) == '}';
    }

    public Region get(L lump) {
        return named(lump.name());
    }

    Region named(String name) {
        return Objects.requireNonNull(regions.get(name));
    }

    public Bspx bspx(Warnings warnings) {
        return Bspx.read(file, end, warnings);
    }

    public ImmutableList<Entity> entities(Warnings warnings) throws FormatException {
        if (missingText > 0) {
            warnings.warn(
                    file.file(),
                    "lump ENTITIES: runs " + missingText + " bytes past the file's end; what is there is read");
        }
        // Compilers may pad the text, which ends at its first NUL.
        byte[] text = named(ENTITIES).bytes();
        int end = Bytes.indexOf(text, (byte) 0);
        file.claimHeap((long) HEAP_BYTES_PER_CHAR * (end < 0 || SavedText.isWide(text) ? text.length : end));
        return ImmutableList.copyOf(Entities.read(file.file(), text, warnings));
    }
}
