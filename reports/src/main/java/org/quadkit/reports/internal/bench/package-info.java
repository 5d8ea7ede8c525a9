/** Frame timing. */
@NullMarked
package org.quadkit.reports.internal.bench;

import org.jspecify.annotations.NullMarked;
