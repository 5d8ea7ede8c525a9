package org.quadkit.viewer;

/** What the right half of a split screen shows; the left half has the options' own mode and colour format. */
public record Split(Mode mode, ColorFormat color) {}
