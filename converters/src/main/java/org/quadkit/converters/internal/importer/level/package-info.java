/** What makes a level playable in each game: starts, targets, keys, and room for monsters and items. */
@NullMarked
package org.quadkit.converters.internal.importer.level;

import org.jspecify.annotations.NullMarked;
