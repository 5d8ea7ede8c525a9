/** Surface lighting and tinting caches. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.color.lightcache;

import org.jspecify.annotations.NullMarked;
