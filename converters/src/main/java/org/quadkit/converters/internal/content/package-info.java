/** What the public {@code Scene} and {@code GameSource} hold. No API. */
@NullMarked
package org.quadkit.converters.internal.content;

import org.jspecify.annotations.NullMarked;
