/** Which effects are on, and those that are no more than a changed copy of the world. No API. */
@NullMarked
package org.quadkit.viewer.internal.effect;

import org.jspecify.annotations.NullMarked;
