/**
 * Models and sprites, and the text files that give them skins and animations. Start at
 * {@link org.quadkit.formats.model.ModelFile}.
 */
@NullMarked
package org.quadkit.formats.model;

import org.jspecify.annotations.NullMarked;
