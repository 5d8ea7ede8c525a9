package org.quadkit.formats.bsp;

import com.google.common.collect.ImmutableList;
import com.google.common.primitives.ImmutableIntArray;

/**
 * The polygons of a Quake, Quake II or Half-Life map. From a parser, every number is finite, whatever a face refers to
 * exists, and every normal is a unit vector.
 *
 * @param faceEdges indices of edges; a negative one is that edge walked backwards
 */
public record Geometry(
        ImmutableList<BspPlane> planes,
        ImmutableList<Vec3> vertices,
        ImmutableList<Edge> edges,
        ImmutableIntArray faceEdges,
        ImmutableList<Face> faces) {

    /** Two indices of vertices. */
    public record Edge(int from, int to) {}

    /** A face's corners, clockwise as seen from its front. */
    public ImmutableList<Vec3> corners(Face face) {
        var corners = ImmutableList.<Vec3>builderWithExpectedSize(face.edgeCount());
        for (int i = 0; i < face.edgeCount(); i++) {
            int edge = faceEdges.get(face.firstEdge() + i);
            corners.add(vertices.get(
                    edge >= 0 ? edges.get(edge).from() : edges.get(-edge).to()));
        }
        return corners.build();
    }
}
