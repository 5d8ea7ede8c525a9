/** Measures a map's baked light and finds its faults. */
@NullMarked
package org.quadkit.converters.internal.tool.lightcheck;

import org.jspecify.annotations.NullMarked;
