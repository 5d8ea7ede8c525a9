package org.quadkit.converters.internal.quakec;

import java.util.List;
import java.util.Map;

/**
 * What is to be seen after a frame of the server. It holds from one frame's time earlier, since its motions lead up to
 * it. What has not changed since the last is the same object.
 *
 * @param lightStyles the letters of each style that the code has set
 * @param settings what the code has told the player's engine, under the keys that a map's first entity has for it
 */
public record Snapshot(List<EntityState> entities, Map<Integer, String> lightStyles, Map<String, String> settings) {}
