package org.quadkit.converters.internal.tool.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableBiMap;
import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.SizeLimits;

/**
 * What a WAD's lump holds besides its pixels, carried in a text chunk of its PNG so that packing can give the lump
 * back: its kind, header, mips and glyph table.
 */
final class LumpMetadata {
    static final String KEYWORD = "Quadkit lump 1";

    private static final int MIPTEX_PIXELS_FIELD = 24;
    private static final int PICTURE_HEADER = 8;
    private static final int FONT_HEADER = 1040;

    /** Exported files keep these words, whatever the constants come to be called. */
    private static final ImmutableBiMap<String, PictureFormat> FORMATS = ImmutableBiMap.<String, PictureFormat>builder()
            .put("MIPTEX", PictureFormat.MIPTEX)
            .put("LMP", PictureFormat.LMP)
            .put("FONT", PictureFormat.FONT)
            .put("BARE", PictureFormat.BARE)
            .put("PALETTE", PictureFormat.PALETTE)
            .put("WAL", PictureFormat.WAL)
            .put("PNG", PictureFormat.PNG)
            .put("JPEG", PictureFormat.JPEG)
            .put("BMP", PictureFormat.BMP)
            .put("PCX", PictureFormat.PCX)
            .put("TGA", PictureFormat.TGA)
            .buildOrThrow();

    private final PictureFormat format;
    private final int type;
    private final long fingerprint;
    private final int pixelStart;
    private final int pixelCount;
    private final byte[] rest;

    private LumpMetadata(
            PictureFormat format, int type, long fingerprint, int pixelStart, int pixelCount, byte[] rest) {
        this.format = format;
        this.type = type;
        this.fingerprint = fingerprint;
        this.pixelStart = pixelStart;
        this.pixelCount = pixelCount;
        this.rest = rest;
    }

    /** The text for the chunk. */
    static String write(Entry lump, PictureFormat format, Image image) throws IOException {
        byte[] content = lump.read();
        int start = switch (format) {
            case MIPTEX -> ByteBuffer.wrap(content).order(LITTLE_ENDIAN).getInt(MIPTEX_PIXELS_FIELD);
            case LMP -> PICTURE_HEADER;
            case FONT -> FONT_HEADER;
            default -> 0;
        };
        boolean holdsIndices = start > 0 || format == PictureFormat.BARE;
        int count = holdsIndices ? Math.min(image.width() * image.height(), content.length - start) : 0;
        var packed = new ByteArrayOutputStream();
        try (var out = new DeflaterOutputStream(packed)) {
            out.write(content, 0, start);
            out.write(content, start + count, content.length - start - count);
        }
        return Joiner.on(' ')
                .join(
                        FORMATS.inverse().get(format),
                        lump.lumpType().orElseThrow(),
                        fingerprint(lump.name(), image),
                        start,
                        count,
                        Base64.getEncoder().encodeToString(packed.toByteArray()));
    }

    /** The note of a PNG; one that is damaged counts as none, and the picture is packed afresh. */
    static Optional<LumpMetadata> read(byte[] png) {
        return Png.text(png, KEYWORD).flatMap(LumpMetadata::parse);
    }

    PictureFormat format() {
        return format;
    }

    int type() {
        return type;
    }

    /** Whether the picture still has the name, indices and colours that it was exported with. */
    boolean describes(String name, Image image) {
        return fingerprint == fingerprint(name, image);
    }

    boolean fits(byte[] indices) {
        return indices.length == pixelCount;
    }

    /** The lump, around these pixels. */
    byte[] lump(byte[] indices) {
        return Bytes.concat(
                Arrays.copyOf(rest, pixelStart),
                Arrays.copyOf(indices, Math.min(pixelCount, indices.length)),
                Arrays.copyOfRange(rest, pixelStart, rest.length));
    }

    private static Optional<LumpMetadata> parse(String text) {
        List<String> fields = Splitter.on(' ').splitToList(text);
        PictureFormat format = FORMATS.get(fields.get(0));
        if (format == null) {
            return Optional.empty();
        }
        try (var in = new InflaterInputStream(
                new ByteArrayInputStream(Base64.getDecoder().decode(fields.get(5))))) {
            var note = new LumpMetadata(
                    format,
                    Integer.parseInt(fields.get(1)) & 0xff,
                    Long.parseLong(fields.get(2)),
                    Integer.parseInt(fields.get(3)),
                    Integer.parseInt(fields.get(4)),
                    in.readNBytes(SizeLimits.PICTURE_PIXELS));
            return Optional.of(note)
                    .filter(sound ->
                            note.pixelCount >= 0 && note.pixelStart >= 0 && note.pixelStart <= note.rest.length);
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }

    private static long fingerprint(String name, Image image) {
        var hasher = Hashing.crc32().newHasher().putUnencodedChars(name).putInt(image.width());
        image.indices().ifPresent(hasher::putBytes);
        Arrays.stream(image.palette().map(Palette::colors).orElseGet(image::argb))
                .forEach(hasher::putInt);
        return hasher.hash().padToLong();
    }
}
