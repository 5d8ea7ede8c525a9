/** Turns a Quake map into a world. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.importer.quake;

import org.jspecify.annotations.NullMarked;
