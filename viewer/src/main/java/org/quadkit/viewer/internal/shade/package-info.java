/** Colours runs of pixels by their material. No API: anything here may change. */
@NullMarked
package org.quadkit.viewer.internal.shade;

import org.jspecify.annotations.NullMarked;
