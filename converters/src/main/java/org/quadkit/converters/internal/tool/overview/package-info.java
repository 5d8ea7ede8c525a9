/** A map cut open, to be seen from above. No API. */
@NullMarked
package org.quadkit.converters.internal.tool.overview;

import org.jspecify.annotations.NullMarked;
