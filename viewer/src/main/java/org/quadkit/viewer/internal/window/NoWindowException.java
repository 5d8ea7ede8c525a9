package org.quadkit.viewer.internal.window;

import org.jspecify.annotations.Nullable;

/** There is no display, or the window's native libraries do not load or work. The message is one line for the user. */
public final class NoWindowException extends Exception {
    private static final long serialVersionUID = 1;

    NoWindowException(String reason) {
        this(reason, null);
    }

    NoWindowException(String reason, @Nullable Throwable cause) {
        super("cannot show a window: " + reason, cause);
    }
}
