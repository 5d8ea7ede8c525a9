/** No API: converts collections to a pack a source, in a way that can be stopped, resumed and shared. */
@NullMarked
package org.quadkit.converters.internal.tool.batch;

import org.jspecify.annotations.NullMarked;
