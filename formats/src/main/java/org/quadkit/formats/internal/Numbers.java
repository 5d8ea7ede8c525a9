package org.quadkit.formats.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as the engines do, with C's {@code atof} and {@code atoi}: the leading number, or else 0. */
public final class Numbers {
    private static final Pattern DECIMAL =
            Pattern.compile("\\s*+([+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+)");
    private static final Pattern WHOLE = Pattern.compile("\\s*+([+-]?+\\d++)");

    private Numbers() {}

    /** The leading decimal number. Unlike C's it is always finite: "nan" and "inf" are 0, and overflow saturates. */
    public static float atof(String text) {
        return (float) Math.max(-Float.MAX_VALUE, Math.min(Float.MAX_VALUE, leading(DECIMAL, text)));
    }

    /** The leading whole number; overflow saturates. */
    public static int atoi(String text) {
        return (int) leading(WHOLE, text);
    }

    private static double leading(Pattern number, String text) {
        Matcher matcher = number.matcher(text);
        return matcher.lookingAt() ? Double.parseDouble(matcher.group(1)) : 0;
    }
}
