/** Writing PNG files. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.color.png;

import org.jspecify.annotations.NullMarked;
