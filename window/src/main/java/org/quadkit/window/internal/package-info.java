/** The window of the command line, and the only package that needs native code. No API. */
@NullMarked
package org.quadkit.window.internal;

import org.jspecify.annotations.NullMarked;
