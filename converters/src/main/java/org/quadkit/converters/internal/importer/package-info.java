/** The list of games, and the way from a map of any of them to a world. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.importer;

import org.jspecify.annotations.NullMarked;
