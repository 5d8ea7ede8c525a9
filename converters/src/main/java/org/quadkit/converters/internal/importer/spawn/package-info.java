/** Decides what a map's entities spawn. No API. */
@NullMarked
package org.quadkit.converters.internal.importer.spawn;

import org.jspecify.annotations.NullMarked;
