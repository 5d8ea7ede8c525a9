package org.quadkit.window.internal;

import org.jspecify.annotations.Nullable;

/** There is no display, or the window's native libraries do not load or work. The message is one line for the user. */
public final class NoWindowException extends Exception {
    private static final long serialVersionUID = 1;
    private static final String PREFIX = "cannot show a window: ";

    NoWindowException(String reason) {
        this(reason, null);
    }

    NoWindowException(String reason, @Nullable Throwable cause) {
        super(PREFIX + reason, cause);
    }

    String reason() {
        return String.valueOf(getMessage()).substring(PREFIX.length());
    }
}
