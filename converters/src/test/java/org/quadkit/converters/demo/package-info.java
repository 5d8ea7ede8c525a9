/** Makes the demo map, {@code testdata/demo.pk3}: its layout, pictures and shader script. */
@NullMarked
package org.quadkit.converters.demo;

import org.jspecify.annotations.NullMarked;
