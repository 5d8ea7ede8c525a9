/** Makes a world of a Half-Life map. */
@NullMarked
package org.quadkit.converters.internal.importer.halflife;

import org.jspecify.annotations.NullMarked;
