package org.quadkit.converters.internal.quakec;

/** Ends a run for good. */
final class Halt extends RuntimeException {
    private static final long serialVersionUID = 1;

    Halt(String cause) {
        super(cause, null, false, false);
    }
}
