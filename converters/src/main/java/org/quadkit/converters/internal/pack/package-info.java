/** Writes and reads the {@code .qpk} pack that docs/qpk.md specifies. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.pack;

import org.jspecify.annotations.NullMarked;
