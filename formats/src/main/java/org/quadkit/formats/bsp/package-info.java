/** The parts that the games' compiled maps have in common. */
@NullMarked
package org.quadkit.formats.bsp;

import org.jspecify.annotations.NullMarked;
