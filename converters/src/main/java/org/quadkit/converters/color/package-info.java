/** Palettes and the Quadricolor format, for scenes and for single pictures. */
@NullMarked
package org.quadkit.converters.color;

import org.jspecify.annotations.NullMarked;
