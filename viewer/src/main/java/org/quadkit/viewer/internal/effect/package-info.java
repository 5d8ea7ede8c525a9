/** The effect switches, and the effects that work by transforming the world before it is drawn. No API. */
@NullMarked
package org.quadkit.viewer.internal.effect;

import org.jspecify.annotations.NullMarked;
