package org.quadkit.formats.image;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import com.google.common.io.Files;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.LumpTypes;
import org.quadkit.formats.internal.SizeLimits;

/** The ways in which the games store a picture. */
public enum PictureFormat {
    /** Of any colour type and depth. */
    PNG,
    /** Baseline or progressive; grey, colour or CMYK. */
    JPEG,
    /** Indexed or true colour. */
    BMP,
    /** Of up to 8 bits with a palette, 24 or 32. */
    PCX,
    /** Colour-mapped, true colour or grey; plain or run-length. */
    TGA,
    /** A Quake or Half-Life texture. */
    MIPTEX,
    /** A Quake II texture. */
    WAL,
    /** A width, a height and indices: most {@code .lmp} files, and a WAD's pictures. */
    LMP,
    /** A Half-Life font. */
    FONT,
    /** Indices with no header, such as {@code conchars} and {@code colormap.lmp}. */
    BARE,
    /** 256 colours with no header. */
    PALETTE;

    private static final int START_BYTES = 128;

    /** Room for a Half-Life palette and padding. */
    private static final int MAX_TRAILING_BYTES = 776;

    private static final ImmutableMap<String, PictureFormat> BY_EXTENSION = ImmutableMap.of(
            "png", PNG, "jpg", JPEG, "jpeg", JPEG, "bmp", BMP, "pcx", PCX, "tga", TGA, "wal", WAL, "lmp", LMP);
    private static final ImmutableMap<Integer, PictureFormat> BY_LUMP_TYPE = ImmutableMap.of(
            LumpTypes.PICTURE, LMP,
            LumpTypes.HALF_LIFE_MIPTEX, MIPTEX,
            LumpTypes.QUAKE_MIPTEX, MIPTEX,
            LumpTypes.FONT, FONT);

    /**
     * The format that the content shows. Where it shows none, as in a damaged file, the lump type or the extension
     * decides. Empty if the entry is no picture.
     */
    public static Optional<PictureFormat> of(Entry entry) throws FormatException {
        byte[] start = entry.readStart(START_BYTES);
        String extension = Ascii.toLowerCase(Files.getFileExtension(entry.name()));
        boolean lump = entry.lumpType().isPresent() || extension.equals("lmp");
        return byLayout(start, entry.size())
                .or(() -> lump && !hasSignature(start)
                        ? byLength(entry.size()).or(() -> byName(entry))
                        : Optional.empty())
                .or(() -> byMagic(start).filter(format -> format != TGA || hasTgaDepth(start)))
                .or(() -> Optional.ofNullable(BY_LUMP_TYPE.get(entry.lumpType().orElse(LumpTypes.NONE))))
                .or(() -> Optional.ofNullable(BY_EXTENSION.get(extension))
                        .filter(format -> format != LMP || mayBeDamagedPicture(start, entry.size())));
    }

    /** Recognises lumps by name, at any length: engines read what they need of these, and ignore the rest. */
    private static Optional<PictureFormat> byName(Entry lump) {
        return switch (LumpPictures.stem(lump.name())) {
            case "palette" -> Optional.of(PALETTE);
            case "colormap", "pop" -> Optional.of(BARE);
            default -> Optional.empty();
        };
    }

    /**
     * Any raw data may be named {@code .lmp}, such as a table or a demo. Even a damaged picture has a plausible width
     * or height.
     */
    private static boolean mayBeDamagedPicture(byte[] start, long length) {
        if (start.length < LumpPictures.PICTURE_HEADER) {
            return true;
        }
        ByteBuffer header = ByteBuffer.wrap(start).order(LITTLE_ENDIAN);
        long pixels = length - LumpPictures.PICTURE_HEADER;
        return area(header.getInt(0), header.getInt(4)) > 0
                || IntStream.of(header.getInt(0), header.getInt(4)).anyMatch(side -> side > 1 && pixels % side == 0);
    }

    /** The formats that bring their own colours. */
    static Optional<PictureFormat> byMagic(byte[] content) {
        return switch (FileKind.of(content)) {
            case PNG -> Optional.of(PNG);
            case JPEG -> Optional.of(JPEG);
            case BMP -> Optional.of(BMP);
            case PCX -> Optional.of(PCX);
            default -> Optional.of(TGA).filter(tga -> TgaReader.recognizes(content));
        };
    }

    private static boolean hasSignature(byte[] start) {
        return byMagic(start).filter(format -> format != TGA).isPresent();
    }

    private static boolean hasTgaDepth(byte[] start) {
        return start.length > 16
                && start[16] > 0
                && start[16] <= 32
                && start[16] % 8 == 0
                && (start[12] | start[13]) != 0;
    }

    /** These have no magic number, but sizes and offsets that must agree with the length. */
    private static Optional<PictureFormat> byLayout(byte[] start, long length) {
        ByteBuffer header = ByteBuffer.wrap(Arrays.copyOf(start, START_BYTES)).order(LITTLE_ENDIAN);
        if (hasMips(header, MiptexReader.NAME_BYTES, MiptexReader.HEADER_BYTES, length)) {
            return Optional.of(MIPTEX);
        }
        if (hasMips(header, Wal.NAME_BYTES, Wal.HEADER_BYTES, length)) {
            return Optional.of(WAL);
        }
        if (fills(LumpPictures.PICTURE_HEADER, area(header.getInt(0), header.getInt(4)), length)) {
            return Optional.of(LMP);
        }
        boolean rowsFit = header.getInt(8) > 0 && (long) header.getInt(8) * header.getInt(12) == header.getInt(4);
        return Optional.of(FONT)
                .filter(font -> rowsFit
                        && fills(LumpPictures.FONT_HEADER, area(LumpPictures.FONT_WIDTH, header.getInt(4)), length));
    }

    private static Optional<PictureFormat> byLength(long length) {
        return length == 3 * Palette.SIZE
                ? Optional.of(PALETTE)
                : Optional.of(BARE)
                        .filter(bare -> length <= SizeLimits.FILE_BYTES && LumpPictures.hasBareLength((int) length));
    }

    private static boolean hasMips(ByteBuffer header, int sizeAt, int headerBytes, long length) {
        long area = area(header.getInt(sizeAt), header.getInt(sizeAt + 4));
        return area > 0
                && header.getInt(sizeAt + 8) == headerBytes
                && header.getInt(sizeAt + 12) == headerBytes + area
                && headerBytes + area <= length;
    }

    private static boolean fills(int headerBytes, long area, long length) {
        long trailing = length - headerBytes - area;
        return area > 0 && trailing >= 0 && (trailing < 4 || (trailing >= 770 && trailing <= MAX_TRAILING_BYTES));
    }

    private static long area(int width, int height) {
        return Math.min(width, height) > 0 && Math.max(width, height) <= SizeLimits.PICTURE_SIDE
                ? (long) width * height
                : 0;
    }
}
