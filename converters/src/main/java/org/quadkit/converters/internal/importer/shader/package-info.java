/** Materials from shader scripts, for the maps and models of any game that has them. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.importer.shader;

import org.jspecify.annotations.NullMarked;
