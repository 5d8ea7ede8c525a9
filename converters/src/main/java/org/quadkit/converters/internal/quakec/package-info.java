/** Runs a Quake mod's {@code progs.dat}: the QuakeC virtual machine, and the server that it expects. No API. */
@NullMarked
package org.quadkit.converters.internal.quakec;

import org.jspecify.annotations.NullMarked;
