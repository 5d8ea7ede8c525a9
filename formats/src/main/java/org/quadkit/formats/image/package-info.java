/** Pictures and palettes. */
@NullMarked
package org.quadkit.formats.image;

import org.jspecify.annotations.NullMarked;
