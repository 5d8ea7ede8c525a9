package org.quadkit.converters.internal.importer.bsp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.Geometry;
import org.quadkit.formats.bsp.Projection;

/**
 * A face's outline. Corners in a straight line stay, since they close T-junctions.
 *
 * @param area as seen from the front: negative if the corners run the wrong way round
 */
record FacePolygon(List<Vec3> corners, Vector3dc normal, double area, boolean isDamaged) {
    /** How far, in map units, a compiler's rounding may leave a corner from where it belongs. */
    private static final double SLACK = 1;

    private static final int MAX_CORNERS = 256;

    static FacePolygon of(Geometry geometry, Face face) {
        List<Vec3> listed = geometry.corners(face);
        List<Vec3> corners = new ArrayList<>(listed.size());
        for (int i = 0; i < listed.size(); i++) {
            if (!coincide(listed.get(i), listed.get((i + 1) % listed.size()))) {
                corners.add(listed.get(i));
            }
        }
        Vector3d normal = vector(geometry.planes().get(face.plane()).normal()).normalize(face.back() ? -1 : 1);
        double area = 0;
        double reach = 0;
        var spoke = new Vector3d();
        var nextSpoke = new Vector3d();
        for (int i = 1; i + 1 < corners.size(); i++) {
            between(corners.get(0), corners.get(i), spoke);
            reach = Math.max(reach, spoke.length());
            area += between(corners.get(0), corners.get(i + 1), nextSpoke)
                            .cross(spoke)
                            .dot(normal)
                    / 2;
        }
        // Compilers leave slivers of no area, or a hair less. Those show nothing, so nothing is lost with them.
        return new FacePolygon(corners, normal, area, listed.size() < 3 || area < -SLACK * reach);
    }

    /**
     * One polygon; or where the outline is bent, the fan of triangles that a graphics card would draw.
     *
     * @param cellSize for a mapping that subdivides
     */
    Mesh mesh(TextureMapping texture, Projection light, double cellSize) {
        if (area <= 0) {
            return Mesh.EMPTY;
        }
        int count = corners.size();
        if (texture.subdivision() != TextureMapping.Subdivision.NONE) {
            return cells(texture, light, cellSize);
        }
        if (count <= MAX_CORNERS && isFlatAndConvex()) {
            return mesh(corners, texture, light, multiples(1, count), count);
        }
        return mesh(corners, texture, light, fan(0, count).toArray(), 3);
    }

    private Mesh cells(TextureMapping texture, Projection light, double size) {
        List<Vec3> points = new ArrayList<>();
        IntStream.Builder triangles = IntStream.builder();
        for (List<Vec3> cell : LiquidCells.of(corners, size)) {
            int hub = points.size();
            if (texture.subdivision() == TextureMapping.Subdivision.CENTER_FAN) {
                points.add(LiquidCells.middle(cell));
                triangles.add(hub).add(hub + cell.size()).add(hub + 1);
            }
            points.addAll(cell);
            fan(hub, points.size()).forEach(triangles);
        }
        return mesh(points, texture, light, triangles.build().toArray(), 3);
    }

    private static IntStream fan(int hub, int end) {
        return IntStream.range(hub + 1, end - 1).flatMap(i -> IntStream.of(hub, i, i + 1));
    }

    private Mesh mesh(List<Vec3> points, TextureMapping texture, Projection light, int[] indices, int perPolygon) {
        float[] vertices = new float[points.size() * Mesh.STRIDE];
        for (int i = 0; i < points.size(); i++) {
            Vec3 point = points.get(i);
            int at = i * Mesh.STRIDE;
            vertices[at + Mesh.POSITION] = point.x();
            vertices[at + Mesh.POSITION + 1] = point.y();
            vertices[at + Mesh.POSITION + 2] = point.z();
            vertices[at + Mesh.NORMAL] = (float) normal.x();
            vertices[at + Mesh.NORMAL + 1] = (float) normal.y();
            vertices[at + Mesh.NORMAL + 2] = (float) normal.z();
            vertices[at + Mesh.TEXTURE] = (float) texture.s(point, corners.get(0));
            vertices[at + Mesh.TEXTURE + 1] = (float) texture.t(point, corners.get(0));
            vertices[at + Mesh.LIGHT] = (float) light.s().at(point);
            vertices[at + Mesh.LIGHT + 1] = (float) light.t().at(point);
        }
        int[] white = new int[points.size()];
        Arrays.fill(white, 0xffffffff);
        return new Mesh(vertices, white, indices, multiples(perPolygon, indices.length / perPolygon + 1));
    }

    private boolean isFlatAndConvex() {
        var outward = new Vector3d();
        var offset = new Vector3d();
        for (int i = 0; i < corners.size(); i++) {
            Vec3 start = corners.get(i);
            normal.cross(between(start, corners.get((i + 1) % corners.size()), offset), outward);
            double edgeLength = outward.length();
            for (int corner = 0; corner < corners.size(); corner++) {
                between(start, corners.get(corner), offset);
                // The second term allows for the angular error of a short edge whose end was rounded.
                if (Math.abs(offset.dot(normal)) > SLACK
                        || offset.dot(outward) > SLACK * (edgeLength + offset.length())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static boolean coincide(Vec3 a, Vec3 b) {
        return a.x() == b.x() && a.y() == b.y() && a.z() == b.z();
    }

    private static int[] multiples(int step, int count) {
        int[] multiples = new int[count];
        for (int i = 0; i < count; i++) {
            multiples[i] = step * i;
        }
        return multiples;
    }

    private static Vector3d between(Vec3 from, Vec3 to, Vector3d result) {
        return result.set((double) to.x() - from.x(), (double) to.y() - from.y(), (double) to.z() - from.z());
    }

    static Vector3d vector(Vec3 value) {
        return new Vector3d(value.x(), value.y(), value.z());
    }
}
