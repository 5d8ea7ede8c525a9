package org.quadkit.reports.internal.views;

import java.util.OptionalDouble;
import java.util.regex.Pattern;

/** Numbers as people type them, in a table or as an argument. */
public final class Decimals {
    /** The largest magnitude that a float can still compute with. */
    public static final double MAX = 1e9;

    private static final Pattern DECIMAL = Pattern.compile("[-+]?(\\d++\\.?\\d*+|\\.\\d++)([eE][-+]?\\d++)?");

    private Decimals() {}

    /** Empty for what only Java takes for a number too, such as NaN, hexadecimal or a type suffix. */
    public static OptionalDouble parse(String text) {
        return DECIMAL.matcher(text.strip()).matches()
                ? OptionalDouble.of(Double.parseDouble(text.strip()))
                : OptionalDouble.empty();
    }
}
