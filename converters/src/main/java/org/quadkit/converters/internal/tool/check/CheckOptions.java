package org.quadkit.converters.internal.tool.check;

import org.quadkit.converters.internal.importer.game.Engine;

/**
 * How files are checked.
 *
 * @param decodesPictures whether every picture is decoded, and not only tested for being complete
 * @param engine whose limits and rules count
 * @param runsCode whether a game's own code spawns each map, where there is some that can be run
 */
public record CheckOptions(boolean decodesPictures, Engine engine, boolean runsCode) {}
