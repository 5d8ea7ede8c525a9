/** Draws text, legends and marks over a finished true-colour frame. */
@NullMarked
package org.quadkit.viewer.internal.overlay;

import org.jspecify.annotations.NullMarked;
