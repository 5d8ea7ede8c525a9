package org.quadkit.converters.internal.importer.model;

import com.google.common.base.Suppliers;
import com.google.common.collect.Lists;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.joml.Matrix4x3f;
import org.joml.Matrix4x3fc;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;

/** Makes the parts of models. A pose is worked out when it is first needed, since a map shows few of them. */
public final class ModelParts {
    private static final int STRIDE = Model.Part.POSE_STRIDE;
    private static final float FARTHEST = 1e6f;
    private static final Matrix4x3fc UNMOVED = new Matrix4x3f();

    private ModelParts() {}

    /** The mesh in each of its own poses. */
    static Model.Part of(org.quadkit.formats.model.Mesh mesh) {
        return of(mesh, mesh.poseCount(), number -> pose(mesh, number, UNMOVED));
    }

    static Model.Part of(org.quadkit.formats.model.Mesh mesh, int poseCount, IntFunction<float[]> poser) {
        List<Supplier<float[]>> poses = IntStream.range(0, poseCount)
                .<Supplier<float[]>>mapToObj(number -> Suppliers.memoize(() -> poser.apply(number)))
                .toList();
        return new Model.Part(
                mesh(poses.get(0).get(), mesh.texCoords(), mesh.triangles()), Lists.transform(poses, Supplier::get));
    }

    /** One of the mesh's poses, moved; the first if it has no such pose. */
    static float[] pose(org.quadkit.formats.model.Mesh mesh, int number, Matrix4x3fc move) {
        int existing = number < mesh.poseCount() ? number : 0;
        float[] positions = mesh.positions(existing);
        float[] normals = mesh.normals(existing);
        float[] pose = new float[mesh.vertexCount() * STRIDE];
        Vector3f vector = new Vector3f();
        for (int from = 0, to = 0; to < pose.length; from += 3, to += STRIDE) {
            move.transformPosition(vector.set(positions[from], positions[from + 1], positions[from + 2]));
            put(vector, pose, to);
            move.transformDirection(vector.set(normals[from], normals[from + 1], normals[from + 2]));
            put(vector.normalize().isFinite() ? vector : vector.set(0, 0, 1), pose, to + 3);
        }
        return pose;
    }

    /** A picture that faces +x, with its top left corner {@code left} to the right of the origin and {@code top} above. */
    public static Model.Part rectangle(float left, float top, float width, float height) {
        float[] corners = {0, 0, 1, 0, 1, 1, 0, 1};
        float[] pose = new float[4 * STRIDE];
        for (int i = 0; i < 4; i++) {
            put(new Vector3f(0, left + width * corners[2 * i], top - height * corners[2 * i + 1]), pose, i * STRIDE);
            pose[i * STRIDE + 3] = 1;
        }
        return new Model.Part(mesh(pose, corners, new int[] {0, 1, 2, 0, 2, 3}), List.of(pose));
    }

    /** Triangles from a pose, two texture coordinates a vertex and three corners each. */
    public static Mesh mesh(float[] pose, float[] texCoords, int[] corners) {
        int[] colors = new int[texCoords.length / 2];
        Arrays.fill(colors, -1);
        float[] vertices = new float[colors.length * Mesh.STRIDE];
        for (int i = 0; i < colors.length; i++) {
            System.arraycopy(pose, i * STRIDE, vertices, i * Mesh.STRIDE + Mesh.POSITION, STRIDE);
            System.arraycopy(texCoords, 2 * i, vertices, i * Mesh.STRIDE + Mesh.TEXTURE, 2);
        }
        int[] starts = new int[corners.length / 3 + 1];
        Arrays.setAll(starts, triangle -> 3 * triangle);
        return new Mesh(vertices, colors, corners, starts);
    }

    private static void put(Vector3fc vector, float[] pose, int at) {
        for (int axis = 0; axis < 3; axis++) {
            float value = vector.get(axis);
            pose[at + axis] = Float.isNaN(value) ? 0 : Math.max(-FARTHEST, Math.min(FARTHEST, value));
        }
    }
}
