/** Decides what a map's entities are when it starts, by its game's rules. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.importer.spawn;

import org.jspecify.annotations.NullMarked;
