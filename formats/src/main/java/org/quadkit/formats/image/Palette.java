package org.quadkit.formats.image;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.CharMatcher;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;

/** 256 colours, each {@code 0xRRGGBB}. */
public final class Palette {
    /** The number of colours. */
    public static final int SIZE = 256;

    /** A row for each of the 16 ramps that https://quakewiki.org/wiki/Quake_palette documents. */
    private static final String QUAKE_RAMPS = """
            000000 0f0f0f 1f1f1f 2f2f2f 3f3f3f 4b4b4b 5b5b5b 6b6b6b 7b7b7b 8b8b8b 9b9b9b ababab bbbbbb cbcbcb dbdbdb ebebeb
            0f0b07 170f0b 1f170b 271b0f 2f2313 372b17 3f2f17 4b371b 533b1b 5b431f 634b1f 6b531f 73571f 7b5f23 836723 8f6f23
            0b0b0f 13131b 1b1b27 272733 2f2f3f 37374b 3f3f57 474767 4f4f73 5b5b7f 63638b 6b6b97 7373a3 7b7baf 8383bb 8b8bcb
            000000 070700 0b0b00 131300 1b1b00 232300 2b2b07 2f2f07 373707 3f3f07 474707 4b4b0b 53530b 5b5b0b 63630b 6b6b0f
            070000 0f0000 170000 1f0000 270000 2f0000 370000 3f0000 470000 4f0000 570000 5f0000 670000 6f0000 770000 7f0000
            131300 1b1b00 232300 2f2b00 372f00 433700 4b3b07 574307 5f4707 6b4b0b 77530f 835713 8b5b13 975f1b a3631f af6723
            231307 2f170b 3b1f0f 4b2313 572b17 632f1f 733723 7f3b2b 8f4333 9f4f33 af632f bf772f cf8f2b dfab27 efcb1f fff31b
            0b0700 1b1300 2b230f 372b13 47331b 533723 633f2b 6f4733 7f533f 8b5f47 9b6b53 a77b5f b7876b c3937b d3a38b e3b397
            ab8ba3 9f7f97 937387 8b677b 7f5b6f 775363 6b4b57 5f3f4b 573743 4b2f37 43272f 371f23 2b171b 231313 170b0b 0f0707
            bb739f af6b8f a35f83 975777 8b4f6b 7f4b5f 734353 6b3b4b 5f333f 532b37 47232b 3b1f23 2f171b 231313 170b0b 0f0707
            dbc3bb cbb3a7 bfa39b af978b a3877b 977b6f 876f5f 7b6353 6b5747 5f4b3b 533f33 433327 372b1f 271f17 1b130f 0f0b07
            6f837b 677b6f 5f7367 576b5f 4f6357 475b4f 3f5347 374b3f 2f4337 2b3b2f 233327 1f2b1f 172317 0f1b13 0b130b 070b07
            fff31b efdf17 dbcb13 cbb70f bba70f ab970b 9b8307 8b7307 7b6307 6b5300 5b4700 4b3700 3b2b00 2b1f00 1b0f00 0b0700
            0000ff 0b0bef 1313df 1b1bcf 2323bf 2b2baf 2f2f9f 2f2f8f 2f2f7f 2f2f6f 2f2f5f 2b2b4f 23233f 1b1b2f 13131f 0b0b0f
            2b0000 3b0000 4b0700 5f0700 6f0f00 7f1707 931f07 a3270b b7330f c34b1b cf632b db7f3b e3974f e7ab5f efbf77 f7d38b
            a77b3b b79b37 c7c337 e7e357 7fbfff abe7ff d7ffff 670000 8b0000 b30000 d70000 ff0000 fff393 fff7c7 ffffff 9f5b53
            """;

    /** The colours of Quake II's {@code pics/colormap.pcx}. */
    private static final String QUAKE2_RAMPS = """
            000000 0f0f0f 1f1f1f 2f2f2f 3f3f3f 4b4b4b 5b5b5b 6b6b6b 7b7b7b 8b8b8b 9b9b9b ababab bbbbbb cbcbcb dbdbdb ebebeb
            634b23 5b431f 533f1f 4f3b1b 47371b 3f2f17 3b2b17 332713 2f2313 2b1f13 271b0f 23170f 1b130b 170f0b 130f07 0f0b07
            5f5f6f 5b5b67 5b535f 574f5b 534b53 4f474b 473f43 3f3b3b 3b3737 332f2f 2f2b2b 272727 232323 1b1b1b 171717 131313
            8f7753 7b6343 735b3b 674f2f cf974b a77b3b 8b672f 6f5327 eb9f27 cb8b23 af771f 93631b 774f17 5b3b0f 3f270b 231707
            a73b2b 9f2f23 972b1b 8b2713 7f1f0f 73170b 671707 571300 4b0f00 430f00 3b0f00 330b00 2b0b00 230b00 1b0700 130700
            7b5f4b 735743 6b533f 674f3b 5f4737 574333 533f2f 4b372b 433327 3f2f23 37271b 2f2317 271b13 1f170f 170f0b 0f0b07
            6f3b17 5f3717 532f17 432b17 372313 271b0f 1b130b 0f0b07 b35b4f bf7b6f cb9b93 d7bbb7 cbd7df b3c7d3 9fb7c3 87a7b7
            7397a7 5b879b 47778b 2f677f 17536f 134b67 0f435b 0b3f53 07374b 072f3f 072733 001f2b 00171f 000f13 00070b 000000
            8b5757 834f4f 7b4747 734343 6b3b3b 633333 5b2f2f 572b2b 4b2323 3f1f1f 331b1b 2b1313 1f0f0f 130b0b 0b0707 000000
            979f7b 8f9773 878b6b 7f8363 777b5f 737357 6b6b4f 636347 5b5b43 4f4f3b 434333 37372b 2f2f23 23231b 171713 0f0f0b
            9f4b3f 934337 8b3b2f 7f3727 772f23 6b2b1b 632317 571f13 4f1b0f 43170b 37130b 2b0f07 1f0b07 170700 0b0000 000000
            777bcf 6f73c3 676bb7 6363a7 5b5b9b 53578f 4b4f7f 474773 3f3f67 373757 2f2f4b 27273f 231f2f 1b1723 130f17 0b0707
            9bab7b 8f9f6f 879763 7b8b57 73834b 677743 5f6f3b 576733 4b5b27 3f4f1b 374313 2f3b0b 232f07 1b2300 131700 0b0f00
            00ff00 23e70f 3fd31b 53bb27 5fa72f 5f8f33 5f7b33 ffffff ffffd3 ffffa7 ffff7f ffff53 ffff27 ffeb1f ffd717 ffbf0f
            ffab07 ff9300 ef7f00 e36b00 d35700 c74700 b73b00 ab2b00 9b1f00 8f1700 7f0f00 730700 5f0000 470000 2f0000 1b0000
            ef0000 3737ff ff0000 0000ff 2b2b23 1b1b17 13130f eb977f c37353 9f5733 7b3f1b ebd3c7 c7ab9b a78b77 876b57 9f5b53
            """;

    private static final Palette QUAKE = fromHex(QUAKE_RAMPS);
    private static final Palette QUAKE2 = fromHex(QUAKE2_RAMPS);

    private final int[] colors;

    private Palette(int[] colors) {
        this.colors = colors;
    }

    /** A palette of up to 256 colours, filled up with black. Alpha is dropped. */
    public static Palette of(int... colors) {
        checkArgument(colors.length <= SIZE, "a palette cannot hold %s colours", colors.length);
        int[] all = new int[SIZE];
        Arrays.setAll(all, i -> i < colors.length ? colors[i] & 0xffffff : 0);
        return new Palette(all);
    }

    /** Reads a {@code palette.lmp}: red, green and blue bytes for each colour. Bytes after those are ignored. */
    public static Palette read(String file, byte[] content) throws FormatException {
        if (content.length < 3 * SIZE) {
            throw new FormatException(file, "a palette needs 768 bytes, but this has " + content.length);
        }
        return fromTriples(content);
    }

    /** Quake's standard palette. */
    public static Palette quake() {
        return QUAKE;
    }

    /** Quake II's standard palette. */
    public static Palette quake2() {
        return QUAKE2;
    }

    private static Palette fromHex(String ramps) {
        return fromTriples(HexFormat.of().parseHex(CharMatcher.whitespace().removeFrom(ramps)));
    }

    /** The colour at {@code index}, from 0 to 255. */
    public int rgb(int index) {
        return colors[index];
    }

    /** A copy of all the colours. */
    public int[] colors() {
        return colors.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Palette palette && Arrays.equals(colors, palette.colors);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(colors);
    }

    static Palette greys() {
        return new Palette(IntStream.range(0, SIZE).map(i -> i * 0x010101).toArray());
    }

    /** Half-Life's form, if it lies at {@code at}: a 16-bit count, then that many colours. */
    static Optional<Palette> counted(ByteBuffer bytes, long at) {
        int count = at >= 0 && at + Short.BYTES <= bytes.limit() ? bytes.getChar((int) at) : 0;
        if (count == 0 || count > SIZE || at + Short.BYTES + 3L * count > bytes.limit()) {
            return Optional.empty();
        }
        byte[] rgb = new byte[3 * SIZE];
        bytes.get((int) at + Short.BYTES, rgb, 0, 3 * count);
        return Optional.of(fromTriples(rgb));
    }

    private static Palette fromTriples(byte[] rgb) {
        int[] colors = new int[SIZE];
        Arrays.setAll(colors, i -> (rgb[3 * i] & 0xff) << 16 | (rgb[3 * i + 1] & 0xff) << 8 | (rgb[3 * i + 2] & 0xff));
        return new Palette(colors);
    }
}
