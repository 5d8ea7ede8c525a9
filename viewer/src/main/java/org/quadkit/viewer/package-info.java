/** Draws a scene from a camera, with no GPU. */
@NullMarked
package org.quadkit.viewer;

import org.jspecify.annotations.NullMarked;
