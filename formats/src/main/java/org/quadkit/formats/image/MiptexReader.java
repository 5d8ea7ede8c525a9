package org.quadkit.formats.image;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Region;

/** Reads the textures in a lump. A bad one gets a warning and does not affect the others. Not thread-safe. */
final class MiptexReader {
    static final int NAME_BYTES = 16;
    static final int HEADER_BYTES = 40;

    private static final int LAST_MIP_FIELD = 36;
    private static final int ALIGNMENT = 16;
    private static final int MAX_SIDE = 8192;

    private final String file;
    private final ByteBuffer lump;
    private final boolean ownPalettes;
    private final Warnings warnings;
    /** How many more pixels may be copied, so that overlapping slots cannot expand a small lump into a huge one. */
    private long budget;

    /** Reads the remaining bytes of {@code lump}. Half-Life's textures have {@code ownPalettes}, after mip 3. */
    MiptexReader(String file, ByteBuffer lump, boolean ownPalettes, Warnings warnings) {
        this.file = file;
        this.lump = lump.slice().order(LITTLE_ENDIAN);
        this.ownPalettes = ownPalettes;
        this.warnings = warnings;
        this.budget = 4L * lump.remaining();
    }

    static boolean hasPalette(byte[] texture) {
        return palette(ByteBuffer.wrap(texture).order(LITTLE_ENDIAN), 0).isPresent();
    }

    /** The texture at {@code offset} in the lump; -1 stands for an empty slot. */
    Miptex at(int offset) {
        if (offset == -1) {
            return Miptex.MISSING;
        }
        if (offset < 0 || offset > lump.limit() - HEADER_BYTES) {
            warn("at offset " + offset, "lies outside the lump; its slot stays empty");
            return Miptex.MISSING;
        }
        ByteBuffer header = lump.position(offset);
        String name = Region.name(header, NAME_BYTES);
        int width = header.getInt();
        int height = header.getInt();
        int pixelOffset = header.getInt();
        String size = "is " + width + "x" + height;
        if (Math.min(width, height) <= 0 || Math.max(width, height) > MAX_SIDE) {
            warn(name, size + "; it is read without pixels");
            return new Miptex(name, 0, 0, null, null);
        }
        if (width % ALIGNMENT != 0 || height % ALIGNMENT != 0) {
            warn(name, size + ", not a multiple of 16, which the original engine refuses");
        }
        boolean packed =
                pixelOffset != 0 && pixelOffset != HEADER_BYTES && followsHeader(offset, pixelOffset, width * height);
        if (packed) {
            warn(name, "has mip offsets that do not count from its header; the pixels after the header are read");
        }
        long start = offset + (packed ? HEADER_BYTES : Integer.toUnsignedLong(pixelOffset));
        byte[] indices = pixelOffset == 0 ? null : pixels(name, start, width * height);
        Palette palette = ownPalettes && indices != null
                ? paletteOrGreys(
                        name, packed ? Palette.counted(lump, start + allMips(width * height)) : palette(lump, offset))
                : null;
        return new Miptex(name, width, height, indices, palette);
    }

    /** The games read no offsets, so tools that count them from the lump, or write nonsense, went unnoticed. */
    private boolean followsHeader(int offset, int pixelOffset, int pixelCount) {
        long end = offset + HEADER_BYTES + allMips(pixelCount);
        return pixelOffset == offset + HEADER_BYTES
                || (ownPalettes && end + Short.BYTES <= lump.limit() && lump.getShort((int) end) == Palette.SIZE);
    }

    private static long allMips(int pixelCount) {
        return pixelCount * 85L / 64;
    }

    private Palette paletteOrGreys(String name, Optional<Palette> found) {
        return found.orElseGet(() -> {
            warn(name, "has no palette after its last mip; it is read as grey");
            return Palette.greys();
        });
    }

    private static Optional<Palette> palette(ByteBuffer lump, int offset) {
        long lastMipBytes = (long) (lump.getInt(offset + NAME_BYTES) / 8) * (lump.getInt(offset + NAME_BYTES + 4) / 8);
        return Palette.counted(
                lump, offset + Integer.toUnsignedLong(lump.getInt(offset + LAST_MIP_FIELD)) + lastMipBytes);
    }

    private byte @Nullable [] pixels(String name, long start, int count) {
        int present = (int) Math.max(0, Math.min(count, lump.limit() - start));
        if (present * 2 < count || count > budget) {
            warn(name, "has more pixels than the lump holds; it is read without them");
            return null;
        }
        if (present < count) {
            warn(name, "runs " + (count - present) + " bytes past the lump; those pixels are index 0");
        }
        budget -= count;
        byte[] indices = new byte[count];
        lump.get((int) start, indices, 0, present);
        return indices;
    }

    private void warn(String texture, String fault) {
        warnings.warn(file, "texture " + texture + " " + fault);
    }
}
