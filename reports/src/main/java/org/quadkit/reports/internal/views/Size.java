package org.quadkit.reports.internal.views;

/** A frame's size in pixels. */
public record Size(int width, int height) {
    public static final Size PICTURE = new Size(640, 480);
    public static final Size WINDOW = new Size(1280, 720);
}
