/** The trail that a compiler leaves beside a map that leaks. */
@NullMarked
package org.quadkit.converters.internal.importer.leak;

import org.jspecify.annotations.NullMarked;
