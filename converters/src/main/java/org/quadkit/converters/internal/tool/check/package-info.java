/** Finds what a pack lacks or has wrong. No API. */
@NullMarked
package org.quadkit.converters.internal.tool.check;

import org.jspecify.annotations.NullMarked;
