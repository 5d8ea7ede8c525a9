/** Makes a world's instances and states of what a game's own code spawns and does. No API. */
@NullMarked
package org.quadkit.converters.internal.importer.code;

import org.jspecify.annotations.NullMarked;
