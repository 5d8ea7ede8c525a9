package org.quadkit.formats.internal;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.base.Utf8;
import java.nio.charset.Charset;
import java.util.List;
import java.util.regex.Pattern;

/** Tells how an editor saved a text file. */
public final class SavedText {
    private static final Pattern COMMENT = Pattern.compile("//[^\\r\\n]*|(?s:/\\*.*?(?:\\*/|\\z))");

    private SavedText() {}

    public static String decode(byte[] content) {
        return new String(content, charset(content));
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

    /** Whether its characters take several bytes, so that the engine stops at the first zero. */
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
        boolean marked = content.length >= 3 && content[0] == (byte) 0xef && content[1] == (byte) 0xbb;
        return marked || Utf8.isWellFormed(content) ? UTF_8 : ISO_8859_1;
    }
}
