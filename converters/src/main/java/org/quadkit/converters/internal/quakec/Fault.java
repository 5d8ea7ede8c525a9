package org.quadkit.converters.internal.quakec;

/** Ends the call from the server into the game's code. */
final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** False where it is Quadkit that lacks something, or has a limit of its own. */
    final boolean stopsEngine;

    Fault(String cause) {
        this(cause, true);
    }

    private Fault(String cause, boolean stopsEngine) {
        super(cause, null, false, false);
        this.stopsEngine = stopsEngine;
    }

    static Fault unsupported(String cause) {
        return new Fault(cause, false);
    }
}
