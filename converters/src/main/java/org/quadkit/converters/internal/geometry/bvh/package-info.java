/** The bounding volume hierarchy (BVH) and the ray tests that tracing, picking, collision and checks share. */
@NullMarked
package org.quadkit.converters.internal.geometry.bvh;

import org.jspecify.annotations.NullMarked;
