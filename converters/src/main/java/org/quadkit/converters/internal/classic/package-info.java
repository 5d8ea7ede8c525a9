/** What the importers of Quake, Quake II and Half-Life maps share. */
@NullMarked
package org.quadkit.converters.internal.classic;

import org.jspecify.annotations.NullMarked;
