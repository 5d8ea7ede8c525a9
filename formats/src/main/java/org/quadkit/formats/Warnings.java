package org.quadkit.formats;

/** Receives the faults that a reader works around. It may be called from several threads at once. */
@FunctionalInterface
public interface Warnings {
    /** Drops every warning. */
    Warnings IGNORE = (file, message) -> {};

    /** Reports a fault in {@code file}; the message gives the place, the cause and what was done instead. */
    void warn(String file, String message);
}
