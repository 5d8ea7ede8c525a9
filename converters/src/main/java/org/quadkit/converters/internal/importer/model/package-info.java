/** Imports models and sprites. No API. */
@NullMarked
package org.quadkit.converters.internal.importer.model;

import org.jspecify.annotations.NullMarked;
