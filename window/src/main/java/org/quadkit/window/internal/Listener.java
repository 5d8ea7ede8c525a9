package org.quadkit.window.internal;

/** Receives the results and errors that must still be readable after the window closes. It is called on the window's thread. */
public interface Listener {
    /** The window is on the screen. */
    default void opened() {}

    /** A screenshot's path, or a command that was copied. */
    void produced(String result);

    /** Something could not be loaded, drawn or saved, and the window stays open. Gives a line for it to show. */
    String failed(Throwable failure);
}
