/** What every parser shares: how it reports errors and warnings. */
@NullMarked
package org.quadkit.formats;

import org.jspecify.annotations.NullMarked;
