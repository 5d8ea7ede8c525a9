/** The light check in words and as an HTML page. */
@NullMarked
package org.quadkit.reports.internal.light;

import org.jspecify.annotations.NullMarked;
