package org.quadkit.formats.bsp;

/**
 * A convex polygon of a Quake, Quake II or Half-Life map.
 *
 * @param back whether it faces against its plane's normal
 * @param firstEdge with {@code edgeCount}, a range of {@link Geometry#faceEdges}
 * @param styles the light styles as the face lists them; {@link LightLayout} has what applies
 * @param lightOffset the offset of its lightmap in the light lump, as stored, or -1
 */
public record Face(
        int plane, boolean back, int firstEdge, int edgeCount, int texInfo, IntArray styles, int lightOffset) {}
