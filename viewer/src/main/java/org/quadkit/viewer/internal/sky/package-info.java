/** Builds skies as ordinary surfaces around the eye. No API. */
@NullMarked
package org.quadkit.viewer.internal.sky;

import org.jspecify.annotations.NullMarked;
