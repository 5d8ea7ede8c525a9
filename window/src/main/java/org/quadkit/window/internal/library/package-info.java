/** What the window can open: the games on this computer, their lists, and the watcher that reloads a map. */
@NullMarked
package org.quadkit.window.internal.library;

import org.jspecify.annotations.NullMarked;
