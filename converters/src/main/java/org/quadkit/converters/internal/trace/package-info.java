/** A path tracer for a world's light. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.trace;

import org.jspecify.annotations.NullMarked;
