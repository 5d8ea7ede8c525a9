/** Quake II maps: IBSP version 38, and the extended QBSP. */
@NullMarked
package org.quadkit.formats.bsp.quake2;

import org.jspecify.annotations.NullMarked;
