package org.quadkit.cli;

/** A frame's size in pixels. */
record Size(int width, int height) {
    static final Size PICTURE = new Size(640, 480);
    static final Size WINDOW = new Size(1280, 720);
}
