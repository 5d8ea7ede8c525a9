/** Writes packs, always in the newest version. Nothing that reads a pack depends on it. */
@NullMarked
package org.quadkit.converters.internal.pack.write;

import org.jspecify.annotations.NullMarked;
