/** Says what a file, archive or game folder holds, and starts its check. No API. */
@NullMarked
package org.quadkit.converters.internal.inspect;

import org.jspecify.annotations.NullMarked;
