/** Quake III maps (IBSP version 46). */
@NullMarked
package org.quadkit.formats.bsp.quake3;

import org.jspecify.annotations.NullMarked;
