/** Finds the game data and the maps behind a path that a user gives. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.source;

import org.jspecify.annotations.NullMarked;
