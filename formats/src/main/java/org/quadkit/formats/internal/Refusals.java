package org.quadkit.formats.internal;

import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** A listener that distinguishes {@link Unsupported} files from damaged ones. Other listeners get both as losses. */
public interface Refusals extends Warnings {
    /** For a file that could not be opened. */
    default void refused(String file, String message, FormatException cause) {
        if (Unsupported.is(cause)) {
            warn(file, message);
        } else {
            warnOfLoss(file, message);
        }
    }
}
