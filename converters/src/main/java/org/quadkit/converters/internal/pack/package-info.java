/** Opens a {@code .qpk} pack with the reader of its version. docs/qpk.md specifies the format. No API. */
@NullMarked
package org.quadkit.converters.internal.pack;

import org.jspecify.annotations.NullMarked;
