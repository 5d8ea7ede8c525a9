/** Makes a scene of one model, sprite or picture. No API. */
@NullMarked
package org.quadkit.converters.internal.importer.preview;

import org.jspecify.annotations.NullMarked;
