/** Models and sprites: converted, placed in maps by entity class, or shown alone. No API. */
@NullMarked
package org.quadkit.converters.internal.props;

import org.jspecify.annotations.NullMarked;
