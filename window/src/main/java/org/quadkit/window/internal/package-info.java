/** The window, and the only package that needs native code. Nothing here is promised. */
@NullMarked
package org.quadkit.window.internal;

import org.jspecify.annotations.NullMarked;
