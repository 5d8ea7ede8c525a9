package org.quadkit.formats.bsp;

import com.google.common.collect.ImmutableList;
import java.util.List;
import org.quadkit.formats.Vec3;

/**
 * The polygons of a Quake, Quake II or Half-Life map. From a parser, every number is finite, whatever a face refers to
 * exists, and every normal is a unit vector.
 *
 * @param faceEdges the surfedges: indices of edges; a negative one is that edge walked backwards
 */
public record Geometry(
        List<BspPlane> planes, List<Vec3> vertices, List<Edge> edges, IntArray faceEdges, List<Face> faces) {
    /** Keeps immutable copies. */
    public Geometry {
        planes = ImmutableList.copyOf(planes);
        vertices = ImmutableList.copyOf(vertices);
        edges = ImmutableList.copyOf(edges);
        faces = ImmutableList.copyOf(faces);
    }

    /** Two indices of vertices. */
    public record Edge(int from, int to) {}

    /** A face's corners, clockwise as seen from its front. */
    public List<Vec3> corners(Face face) {
        var corners = ImmutableList.<Vec3>builderWithExpectedSize(face.edgeCount());
        for (int i = 0; i < face.edgeCount(); i++) {
            int edge = faceEdges.get(face.firstEdge() + i);
            corners.add(vertices.get(
                    edge >= 0 ? edges.get(edge).from() : edges.get(-edge).to()));
        }
        return corners.build();
    }
}
