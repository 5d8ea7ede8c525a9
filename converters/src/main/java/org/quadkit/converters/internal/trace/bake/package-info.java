/** Bakes traced light into lightmaps. No API. */
@NullMarked
package org.quadkit.converters.internal.trace.bake;

import org.jspecify.annotations.NullMarked;
