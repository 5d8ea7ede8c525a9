package org.quadkit.formats.bsp.quake;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Region;

/** Reads the texture lump. A bad slot costs only its own picture. */
final class MiptexReader {
    private static final int NAME_BYTES = 16;
    private static final int HEADER_BYTES = 40;
    private static final int ALIGNMENT = 16;
    private static final int MAX_SIDE = 8192;

    private final Region lump;
    private final Warnings warnings;
    /** Pixels that may yet be copied: slots that overlap must not multiply the lump. */
    private long budget;

    private MiptexReader(Region lump, Warnings warnings) {
        this.lump = lump;
        this.warnings = warnings;
        this.budget = 4L * lump.length();
    }

    static ImmutableList<Miptex> read(Region lump, Warnings warnings) throws FormatException {
        if (lump.length() == 0) {
            return ImmutableList.of();
        }
        long count =
                lump.part("lump TEXTURES, count", 0, Integer.BYTES).buffer().getInt();
        Region directory = lump.part("lump TEXTURES, directory", Integer.BYTES, count * Integer.BYTES);
        MiptexReader reader = new MiptexReader(lump, warnings);
        Map<Integer, Miptex> byOffset = new HashMap<>();
        return directory.records(Integer.BYTES, entry -> byOffset.computeIfAbsent(entry.getInt(), reader::slotAt));
    }

    private Miptex slotAt(int offset) {
        if (offset == -1) {
            return Miptex.MISSING;
        }
        if (!lump.holds(offset, HEADER_BYTES)) {
            warn("at offset " + offset, "lies outside the lump; its slot stays empty");
            return Miptex.MISSING;
        }
        ByteBuffer header = lump.buffer().position(offset);
        String name = Region.name(header, NAME_BYTES);
        int width = header.getInt();
        int height = header.getInt();
        int pixelOffset = header.getInt();
        String size = "is " + width + "x" + height;
        if (Math.min(width, height) <= 0 || Math.max(width, height) > MAX_SIDE) {
            warn(name, size + "; it is read without pixels");
            return new Miptex(name, 0, 0, null);
        }
        if (width % ALIGNMENT != 0 || height % ALIGNMENT != 0) {
            warn(name, size + ", not a multiple of 16, which the original engine refuses");
        }
        long start = offset + Integer.toUnsignedLong(pixelOffset);
        return new Miptex(name, width, height, pixelOffset == 0 ? null : pixels(name, start, width * height));
    }

    private byte @Nullable [] pixels(String name, long start, int count) {
        int present = (int) Math.max(0, Math.min(count, lump.length() - start));
        if (present * 2 < count || count > budget) {
            warn(name, "has more pixels than the lump holds; it is read without them");
            return null;
        }
        if (present < count) {
            warn(name, "runs " + (count - present) + " bytes past the lump; those pixels are index 0");
        }
        budget -= count;
        byte[] indices = new byte[count];
        lump.buffer().get((int) start, indices, 0, present);
        return indices;
    }

    private void warn(String texture, String fault) {
        warnings.warn(lump.file(), "texture " + texture + " " + fault);
    }
}
