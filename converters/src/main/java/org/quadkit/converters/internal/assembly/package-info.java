/** What stands behind the public classes: open sources, and the writing of packs. No API. */
@NullMarked
package org.quadkit.converters.internal.assembly;

import org.jspecify.annotations.NullMarked;
