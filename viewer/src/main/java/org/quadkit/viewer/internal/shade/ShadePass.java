package org.quadkit.viewer.internal.shade;

/** One pass over the pixels on a workbench. */
interface ShadePass {
    void run(ShadeContext bench);
}
