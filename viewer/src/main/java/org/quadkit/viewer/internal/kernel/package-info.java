/** The arithmetic of shading, over arrays of pixels, with and without vector instructions. No API: anything here may change. */
@NullMarked
package org.quadkit.viewer.internal.kernel;

import org.jspecify.annotations.NullMarked;
