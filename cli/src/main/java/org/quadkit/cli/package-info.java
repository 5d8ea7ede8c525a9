/** The quadkit command: arguments in, text and exit codes out. No API: only the command line is promised. */
@NullMarked
package org.quadkit.cli;

import org.jspecify.annotations.NullMarked;
