package org.quadkit.converters.internal.tool.archive;

import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The characters that act on a terminal or on the text around them, such as ESC or a change of direction. */
public final class ControlCharacters {
    public static final Pattern ANY = Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]");

    private ControlCharacters() {}

    public static boolean occurIn(String text) {
        return ANY.matcher(text).find();
    }

    /** The escapes are JSON's, so they serve in JSON too. */
    public static String spelledOut(String text) {
        return ANY.matcher(text).replaceAll(match -> {
            StringBuilder escapes = new StringBuilder();
            match.group()
                    .chars()
                    .forEach(c -> escapes.append("\\u").append(HexFormat.of().toHexDigits((char) c)));
            return Matcher.quoteReplacement(escapes.toString());
        });
    }
}
