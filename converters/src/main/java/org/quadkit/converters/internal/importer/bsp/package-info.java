/** What the importers of Quake, Quake II and Half-Life maps share. */
@NullMarked
package org.quadkit.converters.internal.importer.bsp;

import org.jspecify.annotations.NullMarked;
