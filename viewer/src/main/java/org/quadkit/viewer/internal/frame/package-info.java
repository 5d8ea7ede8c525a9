/** What the public {@code Frame} holds. No API. */
@NullMarked
package org.quadkit.viewer.internal.frame;

import org.jspecify.annotations.NullMarked;
