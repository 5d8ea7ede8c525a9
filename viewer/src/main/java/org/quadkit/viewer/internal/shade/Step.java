package org.quadkit.viewer.internal.shade;

/** One pass over the pixels on a workbench. */
interface Step {
    void run(Workbench bench);
}
