/** What the importers of all games share. No API. */
@NullMarked
package org.quadkit.converters.internal.importer.common;

import org.jspecify.annotations.NullMarked;
