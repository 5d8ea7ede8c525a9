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
        List<Vec3> corners = IntStream.range(0, listed.size())
                .filter(i -> !listed.get(i).equals(listed.get((i + 1) % listed.size())))
                .mapToObj(listed::get)
                .toList();
        Vector3d normal = vector(geometry.planes().get(face.plane()).normal()).normalize(face.back() ? -1 : 1);
        double area = 0;
        double reach = 0;
        for (int i = 1; i + 1 < corners.size(); i++) {
            Vector3d spoke = between(corners.get(0), corners.get(i));
            reach = Math.max(reach, spoke.length());
            area += between(corners.get(0), corners.get(i + 1)).cross(spoke).dot(normal) / 2;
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
            return mesh(corners, texture, light, IntStream.range(0, count).toArray(), count);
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
            put(vertices, at + Mesh.POSITION, point.x(), point.y(), point.z());
            put(vertices, at + Mesh.NORMAL, normal.x(), normal.y(), normal.z());
            put(vertices, at + Mesh.TEXTURE, texture.s(point, corners.get(0)), texture.t(point, corners.get(0)));
            put(vertices, at + Mesh.LIGHT, light.s().at(point), light.t().at(point));
        }
        int[] white = new int[points.size()];
        Arrays.fill(white, 0xffffffff);
        int[] starts = IntStream.rangeClosed(0, indices.length / perPolygon)
                .map(i -> perPolygon * i)
                .toArray();
        return new Mesh(vertices, white, indices, starts);
    }

    private boolean isFlatAndConvex() {
        for (int i = 0; i < corners.size(); i++) {
            Vec3 start = corners.get(i);
            Vector3d outward = normal.cross(between(start, corners.get((i + 1) % corners.size())), new Vector3d());
            double edgeLength = outward.length();
            for (Vec3 corner : corners) {
                Vector3d offset = between(start, corner);
                // The second term allows for the angular error of a short edge whose end was rounded.
                if (Math.abs(offset.dot(normal)) > SLACK
                        || offset.dot(outward) > SLACK * (edgeLength + offset.length())) {
                    return false;
                }
            }
        }
        return true;
    }

    private static void put(float[] vertices, int at, double... values) {
        for (int i = 0; i < values.length; i++) {
            vertices[at + i] = (float) values[i];
        }
    }

    private static Vector3d between(Vec3 from, Vec3 to) {
        return vector(to).sub(from.x(), from.y(), from.z());
    }

    static Vector3d vector(Vec3 value) {
        return new Vector3d(value.x(), value.y(), value.z());
    }
}
