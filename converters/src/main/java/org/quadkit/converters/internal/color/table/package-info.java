/** No API: shade, fog and blend tables for other programs, from a preset or an equation. */
@NullMarked
package org.quadkit.converters.internal.color.table;

import org.jspecify.annotations.NullMarked;
