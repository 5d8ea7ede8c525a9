package org.quadkit.converters.internal.tool.check;

import org.quadkit.converters.internal.importer.game.Engine;

/**
 * How files are checked.
 *
 * @param decodesPictures whether every picture is decoded, and not only tested for being complete
 * @param engine whose limits and rules count
 */
public record CheckOptions(boolean decodesPictures, Engine engine) {}
