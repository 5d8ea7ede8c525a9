/** Geometry that belongs to no one game: curved patches, and triangles merged into polygons. No API. */
@NullMarked
package org.quadkit.converters.internal.geometry.mesh;

import org.jspecify.annotations.NullMarked;
