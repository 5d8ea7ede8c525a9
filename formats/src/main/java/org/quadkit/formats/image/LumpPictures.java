package org.quadkit.formats.image;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableMap;
import java.nio.ByteBuffer;
import java.util.stream.IntStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Endings;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;

/** Reads the pictures of {@code .lmp} files and WADs, other than textures. */
final class LumpPictures {
    static final int PICTURE_HEADER = 8;
    static final int FONT_HEADER = 16 + 256 * 4;

    /** A font's header may give another width, which the engine ignores. */
    static final int FONT_WIDTH = 256;

    private static final int TRANSPARENT_INDEX = Palette.SIZE - 1;
    private static final int PALETTE_SIDE = 16;
    private static final int POP_SIDE = 16;

    /** The widths of the pictures that have no header, by their length. A colormap may have one trailing byte. */
    private static final ImmutableMap<Integer, Integer> BARE_WIDTHS =
            ImmutableMap.of(256, 16, 16384, 128, 16385, 256, 32768, 256, 64000, 320, 65536, 256);

    private LumpPictures() {}

    /** A name in lower case, without its folder and ending. */
    static String stem(String name) {
        String lower = Ascii.toLowerCase(name).replace('\\', '/');
        return Endings.stem(lower.substring(lower.lastIndexOf('/') + 1));
    }

    static boolean hasBareLength(int length) {
        return BARE_WIDTHS.containsKey(length);
    }

    static Image picture(Region lump, Palette gamePalette) throws FormatException {
        ByteBuffer header = lump.part("header", 0, PICTURE_HEADER).buffer();
        return withPalette(lump, PICTURE_HEADER, header.getInt(), header.getInt(), gamePalette);
    }

    static Image font(Region lump, Palette gamePalette) throws FormatException {
        int height = lump.part("header", 0, FONT_HEADER).buffer().getInt(4);
        return withPalette(lump, FONT_HEADER, FONT_WIDTH, height, gamePalette);
    }

    /** Reads a picture that has no header. In {@code conchars} index 0 is transparent; the others are opaque. */
    static Image bare(Region lump, String name, Palette palette) throws FormatException {
        String lower = Ascii.toLowerCase(name);
        int width = lower.contains("colormap") ? Palette.SIZE : BARE_WIDTHS.getOrDefault(lump.length(), 1);
        int height = Math.max(1, lump.length() / width);
        if (stem(name).equals("pop") && !hasBareLength(lump.length())) {
            width = POP_SIDE;
            height = POP_SIDE;
        }
        SizeLimits.checkPicture(lump.file(), width, height);
        byte[] indices = lump.part("pixels", 0, (long) width * height).bytes();
        return Image.indexed(width, height, indices, palette, lower.contains("conchars") ? 0 : -1);
    }

    /** A pixel for each colour. */
    static Image swatches(Palette palette) {
        byte[] indices = new byte[Palette.SIZE];
        IntStream.range(0, Palette.SIZE).forEach(i -> indices[i] = (byte) i);
        return Image.indexed(PALETTE_SIDE, PALETTE_SIDE, indices, palette);
    }

    /** Half-Life's lumps have their own palette after the pixels. */
    private static Image withPalette(Region lump, int start, int width, int height, Palette gamePalette)
            throws FormatException {
        SizeLimits.checkPicture(lump.file(), width, height);
        byte[] indices = lump.part("pixels", start, (long) width * height).bytes();
        SizeLimits.requireHeapForPicture(lump.file(), width, height);
        Palette palette =
                Palette.counted(lump.buffer(), (long) start + indices.length).orElse(gamePalette);
        return Image.indexed(width, height, indices, palette, TRANSPARENT_INDEX);
    }
}
