package org.quadkit.viewer.internal.shade;

/** One pass of a program over a batch of fragments. */
interface ShadePass {
    void run(ShadeContext context);
}
