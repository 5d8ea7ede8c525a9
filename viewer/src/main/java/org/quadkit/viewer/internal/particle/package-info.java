/** The particles effect. No API. */
@NullMarked
package org.quadkit.viewer.internal.particle;

import org.jspecify.annotations.NullMarked;
