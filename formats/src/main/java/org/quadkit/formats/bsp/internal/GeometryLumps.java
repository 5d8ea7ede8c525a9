package org.quadkit.formats.bsp.internal;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.BspPlane;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.internal.Region;

/**
 * The lumps of polygons, which Quake, Quake II and Half-Life lay out alike.
 *
 * @param wide whether indices have 32 bits
 */
public record GeometryLumps(
        Region planes, Region vertices, Region edges, Region faceEdges, Region faces, boolean wide) {
    private static final int PLANE_BYTES = 20;
    private static final int VERTEX_BYTES = 12;
    private static final int STYLES_PER_FACE = 4;

    /** Looks the lumps up by name, which is the same in Quake's and Quake II's {@code Lump} enums. */
    public static GeometryLumps of(Lumps<?> lumps, boolean wide) {
        return new GeometryLumps(
                lumps.named("PLANES"),
                lumps.named("VERTICES"),
                lumps.named("EDGES"),
                lumps.named("SURFEDGES"),
                lumps.named("FACES"),
                wide);
    }

    public Geometry read(int texInfoCount, Warnings warnings) throws FormatException {
        ImmutableList<BspPlane> planeList = planeList(warnings);
        Table<Vec3> stored = Table.read(vertices, VERTEX_BYTES, Fields::vector);
        Table<Vec3> vertexTable = stored.repaired(
                vertex -> !Fields.isSane(vertex),
                vertex -> new Vec3(0, 0, 0),
                "holds a number that is huge or not finite; the faces that use it are left out",
                warnings);
        Table<Geometry.Edge> edgeTable = Table.read(
                edges, wide ? 8 : 4, from -> new Geometry.Edge(Fields.index(from, wide), Fields.index(from, wide)));
        Table<Integer> faceEdgeTable = Table.read(faceEdges, Integer.BYTES, ByteBuffer::getInt);

        Table<Face> faceTable = Table.read(faces, wide ? 28 : 20, this::face)
                .repaired(
                        face -> Table.overruns(face.firstEdge(), face.edgeCount(), faceEdgeTable.size()),
                        face -> new Face(0, false, 0, 0, 0, IntArray.of(), -1),
                        "has edges past the end of lump SURFEDGES; the face is left out",
                        warnings);
        faceTable.checkIndices("plane", Face::plane, planeList.size());
        faceTable.checkRuns("face edge", Face::firstEdge, Face::edgeCount, faceEdgeTable.size());
        faceTable.checkIndices("texinfo", Face::texInfo, texInfoCount);
        var used = new BitSet();
        faceTable.records().stream()
                .filter(face -> face.edgeCount() > 0)
                .forEach(face -> used.set(face.firstEdge(), face.firstEdge() + face.edgeCount()));
        checkEdges(used, faceEdgeTable, edgeTable, stored.size());
        Table<Integer> validEdges = faceEdgeTable.repaired(
                edge -> !isValidEdge(edge, edgeTable, stored.size()),
                edge -> 0,
                "is no sound edge; no face uses it",
                warnings);
        var asStored = new Geometry(
                planeList,
                stored.records(),
                edgeTable.records(),
                IntArray.copyOf(validEdges.records()),
                faceTable.records());
        return vertexTable.equals(stored) ? asStored : withoutInvalidFaces(asStored, vertexTable.records());
    }

    private static Geometry withoutInvalidFaces(Geometry stored, List<Vec3> repairedVertices) {
        List<Face> kept = stored.faces().stream()
                .map(face -> stored.corners(face).stream().allMatch(Fields::isSane)
                        ? face
                        : new Face(face.plane(), face.back(), 0, 0, face.texInfo(), IntArray.of(), -1))
                .toList();
        return new Geometry(stored.planes(), repairedVertices, stored.edges(), stored.faceEdges(), kept);
    }

    private ImmutableList<BspPlane> planeList(Warnings warnings) throws FormatException {
        Table<StoredPlane> table = Table.read(
                planes, PLANE_BYTES, from -> new StoredPlane(Fields.vector(from), from.getFloat(), from.getInt()));
        int[] invalid = IntStream.range(0, table.size())
                .filter(i -> !table.get(i).isSane())
                .toArray();
        if (invalid.length > 0) {
            table.warn(
                    invalid[0],
                    invalid.length,
                    "holds a number that is huge or not finite; the plane is mended",
                    warnings);
        }
        long nonUnit = table.records().stream()
                .filter(plane -> plane.isSane() && !plane.isUnit())
                .count();
        if (nonUnit > 0) {
            warnings.warn(planes.file(), "the normals of " + nonUnit + " planes are not unit vectors; they are mended");
        }
        return table.records().stream().map(StoredPlane::repaired).collect(ImmutableList.toImmutableList());
    }

    private Face face(ByteBuffer from) {
        return new Face(
                Fields.index(from, wide),
                Fields.index(from, wide) != 0,
                from.getInt(),
                Fields.index(from, wide),
                Fields.index(from, wide),
                Fields.styles(from, STYLES_PER_FACE, false),
                from.getInt());
    }

    private static boolean isValidEdge(int signed, Table<Geometry.Edge> edges, int vertexCount) {
        if (Math.abs((long) signed) >= edges.size()) {
            return false;
        }
        Geometry.Edge edge = edges.get(Math.abs(signed));
        return Math.min(edge.from(), edge.to()) >= 0 && Math.max(edge.from(), edge.to()) < vertexCount;
    }

    /** Checks only the edges that faces use: edge 0 is a placeholder, and may hold anything. */
    private static void checkEdges(BitSet used, Table<Integer> faceEdges, Table<Geometry.Edge> edges, int vertexCount)
            throws FormatException {
        for (int i = used.nextSetBit(0); i >= 0; i = used.nextSetBit(i + 1)) {
            long signed = faceEdges.get(i);
            faceEdges.checkIndex(i, "edge", Math.abs(signed), edges.size());
            int edge = (int) Math.abs(signed);
            edges.checkIndex(edge, "vertex", edges.get(edge).from(), vertexCount);
            edges.checkIndex(edge, "vertex", edges.get(edge).to(), vertexCount);
        }
    }
}
