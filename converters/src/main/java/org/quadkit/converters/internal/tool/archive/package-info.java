/** Lists, extracts and packs archives, and exports pictures. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.tool.archive;

import org.jspecify.annotations.NullMarked;
