package org.quadkit.converters.demo.builder;

/** A box that a player collides with or swims in. */
record Brush(Box box, Finish finish) {}
