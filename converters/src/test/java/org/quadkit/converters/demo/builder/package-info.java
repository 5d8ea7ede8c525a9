/** A small Quake III map compiler for tests: boxes, polygons, patches and lights in, an IBSP46 file out. */
@NullMarked
package org.quadkit.converters.demo.builder;

import org.jspecify.annotations.NullMarked;
