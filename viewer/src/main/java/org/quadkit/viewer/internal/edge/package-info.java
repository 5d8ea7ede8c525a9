/** The edge-aa effect: smooths silhouettes in a finished band. No API. */
@NullMarked
package org.quadkit.viewer.internal.edge;

import org.jspecify.annotations.NullMarked;
