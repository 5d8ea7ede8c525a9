/** A map of any of the four games, behind one interface. */
@NullMarked
package org.quadkit.formats.map;

import org.jspecify.annotations.NullMarked;
