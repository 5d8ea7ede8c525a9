package org.quadkit.formats.internal;

import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** A listener that tells a file that is {@link Unsupported} from one that is damaged. To others both are losses. */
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
