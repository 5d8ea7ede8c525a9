/** Folders and archives, and the search path over them. */
@NullMarked
package org.quadkit.formats.archive;

import org.jspecify.annotations.NullMarked;
