/** What the demo map shows. */
@NullMarked
package org.quadkit.viewer.demo;

import org.jspecify.annotations.NullMarked;
