/** Says what a file, an archive, a folder or a pack holds. No API. */
@NullMarked
package org.quadkit.converters.internal.tool.info;

import org.jspecify.annotations.NullMarked;
