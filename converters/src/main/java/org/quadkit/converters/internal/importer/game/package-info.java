/** What a game tells the rest of Quadkit about itself. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.importer.game;

import org.jspecify.annotations.NullMarked;
