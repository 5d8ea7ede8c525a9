package org.quadkit.viewer.internal.window;

/** What the viewer asks of the system. Each method says whether it worked. */
interface Desktop {
    boolean toggleFullScreen();

    boolean copy(String text);
}
