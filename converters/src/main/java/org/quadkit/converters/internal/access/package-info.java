/** How Quadkit's own modules reach what the public classes hold. No API. */
@NullMarked
package org.quadkit.converters.internal.access;

import org.jspecify.annotations.NullMarked;
