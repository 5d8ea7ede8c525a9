/** Writing PNG files. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.png;

import org.jspecify.annotations.NullMarked;
