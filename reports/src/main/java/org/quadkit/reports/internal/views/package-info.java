/** Views of maps: tables of them, drawing them in a batch, overviews and GIFs. */
@NullMarked
package org.quadkit.reports.internal.views;

import org.jspecify.annotations.NullMarked;
