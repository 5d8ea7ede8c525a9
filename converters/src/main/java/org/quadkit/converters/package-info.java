/** From game files to a scene that the viewer can draw. */
@NullMarked
package org.quadkit.converters;

import org.jspecify.annotations.NullMarked;
