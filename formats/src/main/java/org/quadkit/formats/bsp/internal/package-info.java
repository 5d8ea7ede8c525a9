/** Readers for the lumps that several games share. No API: anything here may change. */
@NullMarked
package org.quadkit.formats.bsp.internal;

import org.jspecify.annotations.NullMarked;
