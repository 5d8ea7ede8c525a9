package org.quadkit.viewer.internal.geometry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;

/** Builds a sky as ordinary surfaces around the eye: a box, and inside it the clouds. */
final class SkyMeshes {
    private static final float BOX_RADIUS = 2048;
    private static final float CLOUD_RADIUS = 1024;
    /** Cloud coordinates are exact at the corners of this many cells a side, as in the game, and linear between. */
    private static final int CLOUD_CELLS = 8;

    private static final double PLANET_RADIUS = 4096;

    record Part(Mesh mesh, Material material) {}

    /** Gives a vertex on the unit cube its texture coordinates. */
    private interface Mapping {
        float[] at(Vector3f point, float u, float v);
    }

    private SkyMeshes() {}

    static List<Part> of(Material material, Sky sky, int frameGain) {
        List<Part> parts = new ArrayList<>();
        Mapping flat = (point, u, v) -> new float[] {(1 + u) / 2, (1 - v) / 2};
        for (int i = 0; i < sky.box().size(); i++) {
            Stage stage = Stage.of(Paint.of(sky.box().get(i)), Blend.REPLACE)
                    .withColor(RgbGen.grey(1f / frameGain), AlphaGen.OPAQUE);
            parts.add(new Part(face(CubeFace.ALL.get(i), BOX_RADIUS, 1, flat), inside(material, List.of(stage))));
        }
        if (material.stages().isEmpty() || sky.cloudsBehind()) {
            return parts;
        }
        Material clouds = inside(material, material.stages());
        boolean dome = material.stages().stream().anyMatch(stage -> stage.tcGen() instanceof TcGen.Dome);
        Mapping sphere = (point, u, v) -> onSphere(point, sky.cloudHeight());
        for (CubeFace face : CubeFace.values()) {
            if (dome) {
                parts.add(new Part(face(face, CLOUD_RADIUS, 1, flat), clouds));
            } else if (face != CubeFace.DOWN) {
                parts.add(new Part(face(face, CLOUD_RADIUS, CLOUD_CELLS, sphere), clouds));
            }
        }
        return parts;
    }

    private static Material inside(Material sky, List<Stage> stages) {
        return Material.builder(sky.name())
                .stages(stages)
                .sides(Material.Sides.BOTH)
                .sort(Material.SORT_SKY)
                .build();
    }

    /** Where a ray meets the clouds over a round planet, as the angles of their normal to the x and y axes. */
    private static float[] onSphere(Vector3f point, double height) {
        Vector3d ray = new Vector3d(point).normalize();
        double radius = PLANET_RADIUS + Math.max(1, height);
        double towardsCentre = -ray.z * PLANET_RADIUS;
        double distance = towardsCentre
                + Math.sqrt(towardsCentre * towardsCentre + radius * radius - PLANET_RADIUS * PLANET_RADIUS);
        Vector3d normal = ray.mul(distance).add(0, 0, PLANET_RADIUS).normalize();
        return new float[] {(float) StrictMath.acos(normal.x), (float) StrictMath.acos(normal.y)};
    }

    /** One square for a single cell, else two triangles a cell. */
    private static Mesh face(CubeFace face, float radius, int cells, Mapping mapping) {
        int side = cells + 1;
        float[] vertices = new float[side * side * Mesh.STRIDE];
        for (int vertex = 0; vertex < side * side; vertex++) {
            int row = vertex / side;
            float u = 2f * (vertex % side) / cells - 1;
            float v = 2f * row / cells - 1;
            Vector3f point = face.point(u, v);
            int at = vertex * Mesh.STRIDE;
            System.arraycopy(mapping.at(point, u, v), 0, vertices, at + Mesh.TEXTURE, 2);
            for (int axis = 0; axis < 3; axis++) {
                vertices[at + Mesh.POSITION + axis] = radius * point.get(axis);
                vertices[at + Mesh.NORMAL + axis] = -point.get(axis) / point.length();
            }
        }
        int[] colors = new int[side * side];
        Arrays.fill(colors, 0xffffffff);
        if (cells == 1) {
            return new Mesh(vertices, colors, new int[] {0, 2, 3, 1}, new int[] {0, 4});
        }
        int[] corners = IntStream.range(0, cells * cells)
                .map(cell -> cell / cells * side + cell % cells)
                .flatMap(at -> IntStream.of(at, at + side, at + 1, at + side, at + side + 1, at + 1))
                .toArray();
        int[] starts =
                IntStream.rangeClosed(0, corners.length / 3).map(i -> 3 * i).toArray();
        return new Mesh(vertices, colors, corners, starts);
    }
}
