/** Helpers for the parsers. No API: anything here may change. */
@NullMarked
package org.quadkit.formats.internal;

import org.jspecify.annotations.NullMarked;
