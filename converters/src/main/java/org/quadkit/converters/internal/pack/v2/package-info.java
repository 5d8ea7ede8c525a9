/**
 * The reader of version 2. A scene is read as in version 1, and then given what the keys of version 2 say, so the
 * frozen reader never sees them.
 */
@NullMarked
package org.quadkit.converters.internal.pack.v2;

import org.jspecify.annotations.NullMarked;
