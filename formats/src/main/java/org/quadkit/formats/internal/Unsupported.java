package org.quadkit.formats.internal;

import org.quadkit.formats.FormatException;

/**
 * Makes and recognises the errors for a file that may be valid, but has a format or feature that is not read, or is
 * past a limit.
 */
public final class Unsupported {
    /**
     * A marker that is attached as the cause, since {@link FormatException} is final and its constructors are public
     * API.
     */
    private static final class Mark extends Exception {
        private static final long serialVersionUID = 1;

        final boolean isLimit;

        Mark(String cause, boolean isLimit) {
            super(cause, null, false, false);
            this.isLimit = isLimit;
        }
    }

    private Unsupported() {}

    public static FormatException of(String file, String cause) {
        return marked(file, cause, false);
    }

    public static FormatException of(String file, String place, String cause) {
        return of(file, place + ": " + cause);
    }

    public static boolean is(FormatException failure) {
        return failure.getCause() instanceof Mark mark && !mark.isLimit;
    }

    /** For a file that would take more memory, disk or time than is allowed. */
    public static FormatException pastLimit(String file, String cause) {
        return marked(file, cause, true);
    }

    public static boolean isPastLimit(FormatException failure) {
        return failure.getCause() instanceof Mark mark && mark.isLimit;
    }

    private static FormatException marked(String file, String cause, boolean isLimit) {
        var refusal = new FormatException(file, cause);
        refusal.initCause(new Mark(cause, isLimit));
        return refusal;
    }
}
