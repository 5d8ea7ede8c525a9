/** Quake's maps (BSP29, BSP2 and 2PSB) and their coloured light files. */
@NullMarked
package org.quadkit.formats.bsp.quake;

import org.jspecify.annotations.NullMarked;
