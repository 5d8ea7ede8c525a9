/** A map cut open, to be seen from above. No API. */
@NullMarked
package org.quadkit.converters.internal.overview;

import org.jspecify.annotations.NullMarked;
