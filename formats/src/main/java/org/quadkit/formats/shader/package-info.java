/** Quake III shader scripts, as plain values. */
@NullMarked
package org.quadkit.formats.shader;

import org.jspecify.annotations.NullMarked;
