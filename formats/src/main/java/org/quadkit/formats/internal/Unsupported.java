package org.quadkit.formats.internal;

import org.quadkit.formats.FormatException;

/** Makes and recognises the errors for a file that may be sound, but has a format or feature that is not read. */
public final class Unsupported {
    /** Rides as the cause, since {@link FormatException} is final and its constructors are promised. */
    private static final class Mark extends Exception {
        private static final long serialVersionUID = 1;

        Mark(String cause) {
            super(cause, null, false, false);
        }
    }

    private Unsupported() {}

    public static FormatException of(String file, String cause) {
        var refusal = new FormatException(file, cause);
        refusal.initCause(new Mark(cause));
        return refusal;
    }

    public static FormatException of(String file, String place, String cause) {
        return of(file, place + ": " + cause);
    }

    public static boolean is(FormatException failure) {
        return failure.getCause() instanceof Mark;
    }
}
