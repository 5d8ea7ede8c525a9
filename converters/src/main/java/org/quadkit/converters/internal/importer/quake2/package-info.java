/** Makes a world of a Quake II map. */
@NullMarked
package org.quadkit.converters.internal.importer.quake2;

import org.jspecify.annotations.NullMarked;
