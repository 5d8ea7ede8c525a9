/** Says what a file, archive or game folder holds, and starts its check. No API. */
@NullMarked
package org.quadkit.converters.internal.tool.info;

import org.jspecify.annotations.NullMarked;
