package org.quadkit.window.internal;

/** What the viewer asks of the system. */
interface Desktop {
    /** Says whether it worked. */
    boolean toggleFullScreen();

    /** Says whether it worked. */
    boolean copy(String text);

    /** SDL's keycode for a scancode in the present layout: the key's character, if it types one. */
    int characterOn(int key);
}
