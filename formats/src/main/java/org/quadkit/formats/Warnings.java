package org.quadkit.formats;

/** Receives the faults that a reader works around. It may be called from several threads at once. */
@FunctionalInterface
public interface Warnings {
    /** Drops every warning. */
    Warnings IGNORE = (file, message) -> {};

    /** Reports a fault in {@code file}; the message gives the position, the cause and what was done instead. */
    void warn(String file, String message);

    /** Reports a fault that makes all of {@code file} unusable, such as an archive that cannot be opened. */
    default void warnOfLoss(String file, String message) {
        warn(file, message);
    }
}
