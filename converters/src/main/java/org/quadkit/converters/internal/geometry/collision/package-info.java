/** What a player walks against, in terms that name no game. No API: anything here may change. */
@NullMarked
package org.quadkit.converters.internal.geometry.collision;

import org.jspecify.annotations.NullMarked;
