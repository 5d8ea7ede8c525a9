package org.quadkit.converters.internal.importer.quake3;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.joml.Vector3d;
import org.quadkit.converters.internal.geometry.mesh.BezierPatch;
import org.quadkit.converters.internal.geometry.mesh.PatchStitcher;
import org.quadkit.converters.internal.geometry.mesh.TriangleMesh;
import org.quadkit.converters.internal.geometry.mesh.VertexGrid;
import org.quadkit.converters.internal.geometry.mesh.Vertices;
import org.quadkit.converters.internal.importer.shader.Overbright;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.quake3.Quake3Bsp;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Surface;
import org.quadkit.formats.bsp.quake3.Quake3Bsp.Vertex;

/** The triangles of a map's faces, meshes and patches. */
final class SurfaceShapes {
    private static final long MAX_PATCH_VERTICES = 1_000_000;
    private static final float FINEST_ERROR = 0.1f;
    private static final float COARSEST_ERROR = 1e9f;

    private final Quake3Bsp bsp;

    SurfaceShapes(Quake3Bsp bsp) {
        this.bsp = bsp;
    }

    /** The error nearest to {@code wanted} at which the patches among {@code surfaces} fit in memory. */
    float affordableError(List<Surface> surfaces, float wanted) {
        float error = wanted;
        while (error < COARSEST_ERROR
                && patches(surfaces, error).stream()
                                .mapToLong(BezierPatch::vertexCount)
                                .sum()
                        > MAX_PATCH_VERTICES) {
            error = 4 * Math.max(FINEST_ERROR, error);
        }
        return error;
    }

    /** For surfaces that move together, so that their patches are stitched to each other. */
    List<TriangleMesh> of(List<Surface> surfaces, float patchError) {
        Iterator<TriangleMesh> patches =
                PatchStitcher.stitch(patches(surfaces, patchError)).iterator();
        List<TriangleMesh> shapes = new ArrayList<>();
        for (Surface surface : surfaces) {
            shapes.add(surface.kind() == Surface.Kind.PATCH ? patches.next() : listed(surface));
        }
        return shapes;
    }

    private TriangleMesh listed(Surface surface) {
        return TriangleMesh.of(
                vertices(surface), surface.indices().of(bsp.indices()).toArray());
    }

    private List<BezierPatch> patches(List<Surface> surfaces, float error) {
        return surfaces.stream()
                .filter(surface -> surface.kind() == Surface.Kind.PATCH)
                .map(surface -> new BezierPatch(controls(surface), error))
                .toList();
    }

    private VertexGrid controls(Surface patch) {
        List<float[]> points = vertices(patch);
        float[] values = new float[points.size() * Vertices.STRIDE];
        for (int i = 0; i < points.size(); i++) {
            System.arraycopy(points.get(i), 0, values, i * Vertices.STRIDE, Vertices.STRIDE);
        }
        return new VertexGrid(patch.patchWidth(), patch.patchHeight(), Vertices.STRIDE, values);
    }

    private List<float[]> vertices(Surface surface) {
        // The engine ignores the vertices' normals on a face. One that a compiler bent has no normal of its own.
        boolean flat = surface.kind() == Surface.Kind.PLANAR
                && direction(surface.normal()).lengthSquared() > 0.5;
        return surface.vertices().of(bsp.vertices()).stream()
                .map(vertex -> numbers(vertex, flat ? surface.normal() : vertex.normal()))
                .toList();
    }

    private static float[] numbers(Vertex vertex, Vec3 normal) {
        float[] numbers = new float[Vertices.STRIDE];
        numbers[Mesh.POSITION] = vertex.position().x();
        numbers[Mesh.POSITION + 1] = vertex.position().y();
        numbers[Mesh.POSITION + 2] = vertex.position().z();
        numbers[Mesh.TEXTURE] = vertex.s();
        numbers[Mesh.TEXTURE + 1] = vertex.t();
        numbers[Mesh.LIGHT] = vertex.lightS();
        numbers[Mesh.LIGHT + 1] = vertex.lightT();
        Vertices.setNormal(numbers, direction(normal));
        Vertices.setColor(numbers, Overbright.shift(vertex.argb()));
        return numbers;
    }

    private static Vector3d direction(Vec3 vector) {
        return new Vector3d(vector.x(), vector.y(), vector.z());
    }
}
