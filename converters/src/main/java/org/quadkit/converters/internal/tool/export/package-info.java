/** Writes maps and models as glTF and OBJ. */
@NullMarked
package org.quadkit.converters.internal.tool.export;

import org.jspecify.annotations.NullMarked;
