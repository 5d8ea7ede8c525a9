package org.quadkit.cli;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The ways in which a test spoils a file. */
enum Damage {
    TRUNCATION {
        @Override
        byte[] to(byte[] sound, Random random) {
            return Arrays.copyOf(sound, place(sound.length, random));
        }
    },
    BIT_FLIPS {
        @Override
        byte[] to(byte[] sound, Random random) {
            byte[] copy = sound.clone();
            for (int flips = 1 << random.nextInt(sound.length > 20_000 ? 6 : 3); flips > 0; flips--) {
                copy[place(copy.length, random)] ^= (byte) (1 << random.nextInt(8));
            }
            return copy;
        }
    },
    /** Counts made huge, and floats made huge, tiny or NaN; in text, the same in words. */
    WILD_NUMBERS {
        @Override
        byte[] to(byte[] sound, Random random) {
            String text = new String(sound, ISO_8859_1);
            if (text.indexOf('\0') < 0 || sound.length < Integer.BYTES) {
                return withWildWord(text, random).getBytes(ISO_8859_1);
            }
            ByteBuffer copy = ByteBuffer.wrap(sound.clone()).order(LITTLE_ENDIAN);
            // Only a word that holds something is likely to be in use.
            for (int words = 1 + random.nextInt(3), tries = 0; words > 0; tries++) {
                int at = random.nextInt(sound.length - 3) & (random.nextInt(4) == 0 ? ~0 : ~3);
                if (copy.getInt(at) != 0 || tries % 4 == 3) {
                    copy.putInt(
                            at,
                            random.nextBoolean()
                                    ? COUNTS[random.nextInt(COUNTS.length)]
                                    : Float.floatToIntBits(FLOATS[random.nextInt(FLOATS.length)]));
                    words--;
                }
            }
            return copy.array();
        }
    };

    private static final int[] COUNTS = {
        0, 1, 2, -1, -2, 255, 4096, 0x7fff, 0xffff, 1 << 24, 1 << 30, Integer.MAX_VALUE, Integer.MIN_VALUE
    };
    private static final float[] FLOATS = {
        Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY, 3e38f, -3e38f, 1e19f, 3e9f, -9e5f, 6e4f, 1e-30f
    };
    private static final List<String> WORDS = List.of(
            "0",
            "1",
            "2",
            "-1",
            "255",
            "65536",
            "2147483647",
            "-2147483648",
            "1e9",
            "3e38",
            "-3e38",
            "1e999",
            "1e-40",
            "nan");
    /** Not the digits within a name. */
    private static final Pattern NUMBER = Pattern.compile("(?<![\\w/])-?\\d[\\d.]*(?!\\w)");

    /** A damaged copy of a file that is not empty. */
    abstract byte[] to(byte[] sound, Random random);

    /** Headers and directories, at the two ends, get more than their share. */
    private static int place(int length, Random random) {
        int nearAnEnd = random.nextInt(Math.min(length, 256));
        return switch (random.nextInt(16)) {
            case 0 -> nearAnEnd;
            case 1 -> length - 1 - nearAnEnd;
            default -> random.nextInt(length);
        };
    }

    private static String withWildWord(String text, Random random) {
        List<MatchResult> numbers = NUMBER.matcher(text).results().toList();
        String word = WORDS.get(random.nextInt(WORDS.size()));
        if (numbers.isEmpty()) {
            return text + word;
        }
        MatchResult number = numbers.get(random.nextInt(numbers.size()));
        return text.substring(0, number.start()) + word + text.substring(number.end());
    }
}
