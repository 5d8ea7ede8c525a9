/** From surfaces to polygons on the screen. No API: anything here may change. */
@NullMarked
package org.quadkit.viewer.internal.geometry;

import org.jspecify.annotations.NullMarked;
