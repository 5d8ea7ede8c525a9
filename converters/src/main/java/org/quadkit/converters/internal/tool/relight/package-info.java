/** Bakes traced light into lightmaps and vertices. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.tool.relight;

import org.jspecify.annotations.NullMarked;
