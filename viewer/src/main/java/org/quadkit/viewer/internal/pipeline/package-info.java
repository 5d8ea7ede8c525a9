/** Runs a frame's phases on every thread. No API: anything here may change. */
@NullMarked
package org.quadkit.viewer.internal.pipeline;

import org.jspecify.annotations.NullMarked;
