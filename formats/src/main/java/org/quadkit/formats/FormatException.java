package org.quadkit.formats;

import java.io.IOException;

/** A file that cannot be read as what it claims to be. The message names the file, the position in it and the cause. */
public final class FormatException extends IOException {
    private static final long serialVersionUID = 1;

    /** For an error at a position in the file, such as {@code "lump PLANES, offset 0x1a4"} or {@code "line 12"}. */
    public FormatException(String file, String place, String cause) {
        super(file + ": " + place + ": " + cause);
    }

    /** For a fault of the file as a whole. */
    public FormatException(String file, String cause) {
        super(file + ": " + cause);
    }
}
