/** Scan conversion and hidden-surface removal, by spans. No API: anything here may change. */
@NullMarked
package org.quadkit.viewer.internal.raster;

import org.jspecify.annotations.NullMarked;
