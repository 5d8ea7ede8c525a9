/** What packs of every version are made of: a ZIP of JSON files, little-endian arrays and PNGs. */
@NullMarked
package org.quadkit.converters.internal.pack.container;

import org.jspecify.annotations.NullMarked;
