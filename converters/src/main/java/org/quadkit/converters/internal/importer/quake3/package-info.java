/** Turns Quake III maps and shaders into a world. No API. */
@NullMarked
package org.quadkit.converters.internal.importer.quake3;

import org.jspecify.annotations.NullMarked;
