/** Game logic by stock rules: movers, triggers and what they fire. Each game picks and tunes these. No API. */
@NullMarked
package org.quadkit.converters.internal.game;

import org.jspecify.annotations.NullMarked;
