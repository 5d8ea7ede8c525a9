/** A map in terms that name no game: what importers make and the renderer draws. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.scene;

import org.jspecify.annotations.NullMarked;
