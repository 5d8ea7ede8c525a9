/** What the importers of all games share. No API. */
@NullMarked
package org.quadkit.converters.internal.importing;

import org.jspecify.annotations.NullMarked;
