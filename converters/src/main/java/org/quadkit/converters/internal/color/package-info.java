/** Palettes, quantizers and colour maps. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.color;

import org.jspecify.annotations.NullMarked;
