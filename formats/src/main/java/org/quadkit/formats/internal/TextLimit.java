package org.quadkit.formats.internal;

import org.quadkit.formats.FormatException;

/** The limit of a shader script, skin or animation list, whose words take far more memory than their text. */
public final class TextLimit {
    private static final int MAX_BYTES = 4 << 20;

    private TextLimit() {}

    /** Call before reading the file. */
    public static void check(String file, long size) throws FormatException {
        if (size > MAX_BYTES) {
            throw new FormatException(file, "has " + size + " bytes; the limit for a script is " + MAX_BYTES);
        }
    }
}
