/**
 * The frozen reader of version 1, which docs/qpk.md specifies. Its words, limits and layouts are spelled out here and
 * never change. When the scene's types change, only the code that builds them from the stored values does.
 */
@NullMarked
package org.quadkit.converters.internal.pack.v1;

import org.jspecify.annotations.NullMarked;
