package org.quadkit.converters.internal.tool.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.base.Ascii;
import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.ColorHistogram;
import org.quadkit.converters.internal.color.IndexRange;
import org.quadkit.converters.internal.color.NearestIndex;
import org.quadkit.converters.internal.color.PaletteFitter;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Miptex;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.image.PictureFormat;
import org.quadkit.formats.internal.LumpTypes;
import org.quadkit.formats.internal.access.ArchiveAccess;

/**
 * Turns pictures into a WAD's lumps.
 *
 * @param halfLife whether each lump gets a palette of its own
 * @param gamePalette the colours of a Quake WAD
 * @param remap whether indexed pictures are matched by colour too
 * @param fullbrights whether matching gives a fullbright to the pixels that have exactly its colour
 */
record WadLumps(
        boolean halfLife,
        Palette gamePalette,
        boolean remap,
        boolean fullbrights,
        Packing.WadHints hints,
        Warnings warnings) {
    private static final int CLEAR = 255;
    private static final int FIRST_FULLBRIGHT = 224;
    private static final int HALF_LIFE_CLEAR_COLOR = 0x0000ff;
    private static final int ALIGNMENT = 16;
    private static final int NAME_BYTES = 16;
    private static final int HEADER_BYTES = 40;
    private static final int LEVELS = 4;

    private record Texels(byte[] indices, Palette palette) {}

    /** The type that the games' own tools give to such content. */
    static int usualType(byte[] content) throws FormatException {
        Entry lump = ArchiveAccess.lump("", "", content, LumpTypes.NONE);
        return switch (PictureFormat.of(lump).orElse(PictureFormat.PNG)) {
            case MIPTEX ->
                Miptex.read(lump, Warnings.IGNORE).palette().isPresent()
                        ? LumpTypes.HALF_LIFE_MIPTEX
                        : LumpTypes.QUAKE_MIPTEX;
            case BARE -> LumpTypes.QUAKE_MIPTEX;
            case LMP -> LumpTypes.PICTURE;
            case FONT -> LumpTypes.FONT;
            case PALETTE -> LumpTypes.PALETTE;
            default -> LumpTypes.NONE;
        };
    }

    int textureType() {
        return halfLife ? LumpTypes.HALF_LIFE_MIPTEX : LumpTypes.QUAKE_MIPTEX;
    }

    byte[] texture(String file, String name, Image image) throws FormatException {
        boolean masked = halfLife && name.startsWith("{");
        return miptex(file, name, masked ? keyed(image) : image, masked);
    }

    /** For a texture out of Half-Life's WAD, whose last colour may be the ink of a decal and so has to stay. */
    byte[] halfLifeTexture(String file, String name, Image image) throws FormatException {
        return image.indices().isPresent() && !remap ? miptex(file, name, image, false) : texture(file, name, image);
    }

    private byte[] miptex(String file, String name, Image image, boolean blueIfClear) throws FormatException {
        if (image.width() % ALIGNMENT != 0 || image.height() % ALIGNMENT != 0) {
            throw new FormatException(
                    file,
                    "the picture is " + image.width() + "x" + image.height()
                            + ", but a texture's sides must be multiples of 16");
        }
        // Index 0 of a Quake sky is where its back layer shows.
        int clear = name.startsWith("{")
                ? CLEAR
                : !halfLife && Ascii.toLowerCase(name).startsWith("sky") ? 0 : -1;
        if (clear < 0 && Arrays.stream(image.argb()).anyMatch(WadLumps::isClear)) {
            warnings.warn(file, "its clear pixels become solid, since the name does not start with '{'");
        }
        Texels texels = texels(file, image, clear);
        if (blueIfClear && Arrays.stream(image.argb()).anyMatch(WadLumps::isClear)) {
            int[] colors = texels.palette.colors();
            colors[CLEAR] = HALF_LIFE_CLEAR_COLOR;
            texels = new Texels(texels.indices, Palette.of(colors));
        }
        var mips = new Mips(
                texels.indices, image.width(), texels.palette, clear, halfLife ? Palette.SIZE : FIRST_FULLBRIGHT);
        ByteBuffer header = ByteBuffer.allocate(HEADER_BYTES).order(LITTLE_ENDIAN);
        header.put(Arrays.copyOf(name.getBytes(ISO_8859_1), NAME_BYTES))
                .putInt(image.width())
                .putInt(image.height());
        var levels = new ByteArrayOutputStream();
        for (int level = 0; level < LEVELS; level++) {
            header.putInt(HEADER_BYTES + levels.size());
            levels.writeBytes(level == 0 ? texels.indices : mips.level(level));
        }
        return Bytes.concat(header.array(), levels.toByteArray(), ownPalette(texels));
    }

    byte[] picture(String file, Image image) {
        Texels texels = texels(file, image, CLEAR);
        ByteBuffer header = ByteBuffer.allocate(2 * Integer.BYTES).order(LITTLE_ENDIAN);
        return Bytes.concat(
                header.putInt(image.width()).putInt(image.height()).array(), texels.indices, ownPalette(texels));
    }

    /** For lumps that are indices alone, as the console's characters are. */
    byte[] bare(String file, Image image) {
        return texels(file, image, 0).indices;
    }

    static byte[] triples(int[] colors) {
        ByteBuffer bytes = ByteBuffer.allocate(3 * colors.length);
        Arrays.stream(colors).forEach(color -> bytes.put((byte) (color >> 16)).putShort((short) color));
        return bytes.array();
    }

    /** A count, the colours and padding. */
    private byte[] ownPalette(Texels texels) {
        return halfLife ? Bytes.concat(new byte[] {0, 1}, triples(texels.palette.colors()), new byte[2]) : new byte[0];
    }

    private Texels texels(String file, Image image, int clear) {
        int[] argb = image.argb();
        boolean matches = image.indices().isEmpty() || remap || (halfLife && clear == CLEAR && paintsWithLast(image));
        Texels texels = matches ? matched(file, argb, clear) : kept(file, image);
        if (halfLife && hasQuakeFullbrights(image)) {
            warnings.warn(file, "its fullbrights will not glow, since Half-Life has none");
        }
        for (int i = 0; i < argb.length; i++) {
            if (clear >= 0 && isClear(argb[i])) {
                texels.indices[i] = (byte) clear;
            }
        }
        return texels;
    }

    /** Whether a picture that says which pixels are clear has solid ones at the index that the game takes as clear. */
    private static boolean paintsWithLast(Image image) {
        int[] argb = image.argb();
        byte[] indices = image.indices().orElseThrow();
        return Arrays.stream(argb).anyMatch(WadLumps::isClear)
                && IntStream.range(0, argb.length)
                        .anyMatch(i -> (indices[i] & 0xff) == CLEAR
                                && !isClear(argb[i])
                                && (argb[i] & 0xffffff) != HALF_LIFE_CLEAR_COLOR);
    }

    private static boolean hasQuakeFullbrights(Image image) {
        byte[] indices = image.indices().orElse(new byte[0]);
        return image.palette()
                        .filter(own -> IntStream.range(0, CLEAR)
                                .allMatch(i -> own.rgb(i) == Palette.quake().rgb(i)))
                        .isPresent()
                && IntStream.range(0, indices.length)
                        .map(i -> indices[i] & 0xff)
                        .anyMatch(index -> index >= FIRST_FULLBRIGHT && index != CLEAR);
    }

    private Texels kept(String file, Image image) {
        var texels = new Texels(image.indices().orElseThrow(), image.palette().orElseThrow());
        IntPredicate differs = index -> index != CLEAR && texels.palette.rgb(index) != gamePalette.rgb(index);
        if (!halfLife
                && IntStream.range(0, texels.indices.length)
                        .map(i -> texels.indices[i] & 0xff)
                        .anyMatch(differs)) {
            warnings.warn(file, "its indices are kept, but its colours are not the game's" + hints.remap());
        }
        return texels;
    }

    private Texels matched(String file, int[] argb, int clear) {
        Palette palette = halfLife
                ? fitted(Arrays.stream(argb)
                        .filter(color -> clear < 0 || !isClear(color))
                        .toArray())
                : gamePalette;
        var nearest = new NearestIndex(
                palette.colors(),
                IntStream.range(0, halfLife ? CLEAR : FIRST_FULLBRIGHT)
                        .filter(index -> index != clear)
                        .toArray());
        Map<Integer, Integer> glowing = halfLife ? Map.of() : fullbrightsByColor(clear);
        int lost = 0;
        byte[] indices = new byte[argb.length];
        for (int i = 0; i < argb.length; i++) {
            Integer fullbright = clear >= 0 && isClear(argb[i]) ? null : glowing.get(argb[i] & 0xffffff);
            indices[i] = (byte) (fullbright != null && fullbrights ? fullbright : nearest.of(argb[i]));
            lost += fullbright != null && !fullbrights ? 1 : 0;
        }
        if (lost > 0) {
            warnings.warn(
                    file, "fullbright colours become lit ones in " + lost + " of its pixels" + hints.fullbrights());
        }
        return new Texels(indices, palette);
    }

    /** The indices of the colours that the game's palette has only as fullbrights. */
    private Map<Integer, Integer> fullbrightsByColor(int clear) {
        Map<Integer, Integer> indices = new HashMap<>();
        IntStream.range(FIRST_FULLBRIGHT, Palette.SIZE)
                .filter(index -> index != clear)
                .forEach(index -> indices.putIfAbsent(gamePalette.rgb(index), index));
        IntStream.range(0, FIRST_FULLBRIGHT).forEach(index -> indices.remove(gamePalette.rgb(index)));
        return indices;
    }

    /** Half-Life's artists paint the holes pure blue. A picture with its blue at the last index is right as it is. */
    private Image keyed(Image image) {
        int[] argb = image.argb();
        byte[] indices = remap ? new byte[0] : image.indices().orElse(new byte[0]);
        IntPredicate isBlue = i -> (argb[i] & 0xffffff) == HALF_LIFE_CLEAR_COLOR && !isClear(argb[i]);
        IntPredicate isLast = i -> i < indices.length && (indices[i] & 0xff) == CLEAR;
        if (IntStream.range(0, argb.length).filter(isBlue).allMatch(isLast)) {
            return image;
        }
        return Image.of(
                image.width(),
                image.height(),
                IntStream.range(0, argb.length)
                        .map(i -> isBlue.test(i) ? HALF_LIFE_CLEAR_COLOR : argb[i])
                        .toArray());
    }

    /** The picture's own colours if they fit beside the clear one. */
    private static Palette fitted(int[] argb) {
        int[] colors = Arrays.stream(argb)
                .map(color -> color & 0xffffff)
                .distinct()
                .limit(Palette.SIZE)
                .toArray();
        if (colors.length > CLEAR) {
            var histogram = new ColorHistogram();
            Arrays.stream(argb).forEach(color -> histogram.add(color, Math.max(1, color >>> 24) / 255.0));
            colors = PaletteFitter.fit(histogram, new IndexRange(0, CLEAR - 1), new int[0], false)
                    .rgb();
        }
        int[] all = Arrays.copyOf(colors, Palette.SIZE);
        all[CLEAR] = HALF_LIFE_CLEAR_COLOR;
        return Palette.of(all);
    }

    private static boolean isClear(int argb) {
        return argb >>> 24 < 128;
    }
}
