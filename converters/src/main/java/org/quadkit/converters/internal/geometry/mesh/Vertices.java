package org.quadkit.converters.internal.geometry.mesh;

import java.util.Arrays;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Mesh;

/** Vertices while a mesh is being made: a {@link Mesh}'s numbers, then blue, green, red and alpha from 0 to 255. */
public final class Vertices {
    public static final int COLOR = Mesh.STRIDE;
    public static final int ALPHA = COLOR + 3;
    public static final int STRIDE = ALPHA + 1;

    private Vertices() {}

    public static void setColor(float[] vertex, int argb) {
        for (int channel = 0; channel < 4; channel++) {
            vertex[COLOR + channel] = (argb >>> (8 * channel)) & 0xff;
        }
    }

    /** Stores the unit vector along {@code direction}, or up if it has none. */
    public static void setNormal(float[] vertex, Vector3dc direction) {
        boolean hasLength = direction.lengthSquared() > 1e-12;
        set(vertex, Mesh.NORMAL, hasLength ? direction.normalize(new Vector3d()) : new Vector3d(0, 0, 1));
    }

    /** The mesh of polygons, each given by its vertices' numbers. Vertices that none uses are left out. */
    public static Mesh toMesh(List<float[]> vertices, List<int[]> polygons) {
        int[] corners = polygons.stream().flatMapToInt(Arrays::stream).toArray();
        int[] used = Arrays.stream(corners).distinct().sorted().toArray();
        Arrays.setAll(corners, i -> Arrays.binarySearch(used, corners[i]));
        float[] numbers = new float[used.length * Mesh.STRIDE];
        int[] colors = new int[used.length];
        for (int i = 0; i < used.length; i++) {
            float[] vertex = vertices.get(used[i]);
            System.arraycopy(vertex, 0, numbers, i * Mesh.STRIDE, Mesh.STRIDE);
            for (int channel = 0; channel < 4; channel++) {
                colors[i] |= Math.round(vertex[COLOR + channel]) << (8 * channel);
            }
        }
        int[] starts = new int[polygons.size() + 1];
        for (int i = 0; i < polygons.size(); i++) {
            starts[i + 1] = starts[i] + polygons.get(i).length;
        }
        return new Mesh(numbers, colors, corners, starts);
    }

    static Vector3d position(float[] vertex) {
        return new Vector3d(vertex[Mesh.POSITION], vertex[Mesh.POSITION + 1], vertex[Mesh.POSITION + 2]);
    }

    static void set(float[] vertex, int at, Vector3dc value) {
        vertex[at] = (float) value.x();
        vertex[at + 1] = (float) value.y();
        vertex[at + 2] = (float) value.z();
    }

    /** A key for the edge from one vertex to another. The factor keeps the keys' hash codes apart. */
    static long edge(int from, int to) {
        return from * 0x19e3779b1L + to;
    }
}
