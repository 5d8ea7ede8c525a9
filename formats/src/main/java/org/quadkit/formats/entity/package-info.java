/** The entity text that the maps of every game carry. */
@NullMarked
package org.quadkit.formats.entity;

import org.jspecify.annotations.NullMarked;
