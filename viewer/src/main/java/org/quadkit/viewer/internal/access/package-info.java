/** How the window and the command line reach what the public classes hold. No API. */
@NullMarked
package org.quadkit.viewer.internal.access;

import org.jspecify.annotations.NullMarked;
