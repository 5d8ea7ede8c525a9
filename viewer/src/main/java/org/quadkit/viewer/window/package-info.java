/** Shows a scene in a window that the user walks about in. The only package that needs native code. */
@NullMarked
package org.quadkit.viewer.window;

import org.jspecify.annotations.NullMarked;
