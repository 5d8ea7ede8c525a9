/** What needs both a converter and a renderer. Nothing here is promised. */
@NullMarked
package org.quadkit.reports.internal;

import org.jspecify.annotations.NullMarked;
