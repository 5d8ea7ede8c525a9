/** Moves a player through a map's solids, with no window and no clock of its own. No API: anything here may change. */
@NullMarked
package org.quadkit.viewer.internal.walk;

import org.jspecify.annotations.NullMarked;
