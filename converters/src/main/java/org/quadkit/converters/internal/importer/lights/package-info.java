/** The lights that a map's compiler saw, from its entities and materials. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.importer.lights;

import org.jspecify.annotations.NullMarked;
