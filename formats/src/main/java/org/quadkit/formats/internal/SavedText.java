package org.quadkit.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Detects the encoding of a text file, and decodes it. */
public final class SavedText {
    private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*|(?s:/\\*.*?(?:\\*/|\\z))");
    private static final Pattern BEYOND_ASCII = Pattern.compile("[\\x80-\\xff]++");

    private SavedText() {}

    /**
     * Decodes the text. A file edited in several editors may mix UTF-8 and Latin-1, so each run of non-ASCII bytes is
     * judged separately.
     */
    public static String decode(byte[] content) {
        Charset charset = charset(content);
        String text = new String(content, charset);
        return charset.equals(ISO_8859_1)
                ? BEYOND_ASCII.matcher(text).replaceAll(run -> Matcher.quoteReplacement(asUtf8(run.group())))
                : text;
    }

    /** Decodes raw text (one byte per char) as UTF-8, if it is valid UTF-8. */
    private static String asUtf8(String text) {
        byte[] bytes = text.getBytes(ISO_8859_1);
        return Utf8.isWellFormed(bytes) ? new String(bytes, UTF_8) : text;
    }

    /** The lines, whatever ends them, without byte-order marks, outer spaces or {@code //} and block comments. */
    public static List<String> lines(byte[] content) {
        String text = decode(content).replace('\ufeff', ' ').replace('\u00a0', ' ');
        return COMMENT.matcher(text)
                .replaceAll(comment -> comment.group().replaceAll("[^\\r\\n]", " "))
                .lines()
                .map(String::trim)
                .toList();
    }

    /** Whether it is UTF-16 or UTF-32, of which the engines read only up to the first zero byte. */
    public static boolean isWide(byte[] content) {
        Charset charset = charset(content);
        return !charset.equals(UTF_8) && !charset.equals(ISO_8859_1);
    }

    /** By the byte-order mark or, since the games' texts begin in ASCII, by where the zeros are. */
    private static Charset charset(byte[] content) {
        if (content.length >= 4) {
            boolean firstZero = content[0] == 0;
            boolean secondZero = content[1] == 0;
            if (firstZero && secondZero) {
                return Charset.forName("UTF-32BE");
            }
            if (secondZero || (content[0] == (byte) 0xff && content[1] == (byte) 0xfe)) {
                return content[2] == 0 && content[3] == 0 ? Charset.forName("UTF-32LE") : UTF_16LE;
            }
            if (firstZero || (content[0] == (byte) 0xfe && content[1] == (byte) 0xff)) {
                return UTF_16BE;
            }
        }
        return Utf8.isWellFormed(content) ? UTF_8 : ISO_8859_1;
    }
}
