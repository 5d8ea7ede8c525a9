package org.quadkit.formats.model;

import java.util.List;
import org.quadkit.formats.Vec3;

/** The poses of MDL and MD2: a byte for each coordinate, with a scale and a translation. */
final class BytePoses implements Poses {
    /** x, y, z and an index into the engines' table of normals. */
    static final int VERTEX_SIZE = 4;

    /** One pose. */
    static final class Packed {
        private final Vec3 scale;
        private final Vec3 origin;
        private final byte[] vertices;

        Packed(Vec3 scale, Vec3 origin, byte[] vertices) {
            this.scale = scale;
            this.origin = origin;
            this.vertices = vertices;
        }
    }

    private final List<Packed> poses;
    private final int[] triangles;

    BytePoses(List<Packed> poses, int[] triangles) {
        this.poses = poses;
        this.triangles = triangles;
    }

    @Override
    public int count() {
        return poses.size();
    }

    @Override
    public int vertexCount() {
        return poses.get(0).vertices.length / VERTEX_SIZE;
    }

    @Override
    public float[] positions(int index) {
        Packed pose = poses.get(index);
        float[] xyz = new float[3 * vertexCount()];
        for (int to = 0, from = 0; to < xyz.length; to += 3, from += VERTEX_SIZE) {
            xyz[to] = pose.origin.x() + pose.scale.x() * (pose.vertices[from] & 0xff);
            xyz[to + 1] = pose.origin.y() + pose.scale.y() * (pose.vertices[from + 1] & 0xff);
            xyz[to + 2] = pose.origin.z() + pose.scale.z() * (pose.vertices[from + 2] & 0xff);
        }
        return xyz;
    }

    @Override
    public float[] normals(int pose) {
        double[] sums = faceNormalSums(positions(pose));
        float[] normals = new float[sums.length];
        for (int at = 0; at < sums.length; at += 3) {
            double length = Math.sqrt(sums[at] * sums[at] + sums[at + 1] * sums[at + 1] + sums[at + 2] * sums[at + 2]);
            if (length < 1e-9) {
                // The two sides of a flat part cancel out; let it face up.
                normals[at + 2] = 1;
                continue;
            }
            for (int axis = 0; axis < 3; axis++) {
                normals[at + axis] = (float) (sums[at + axis] / length);
            }
        }
        return normals;
    }

    /** Area-weighted vertex normals, not yet normalized: a cross product's length is twice its triangle's area. */
    private double[] faceNormalSums(float[] xyz) {
        double[] sums = new double[xyz.length];
        for (int corner = 0; corner < triangles.length; corner += 3) {
            int a = 3 * triangles[corner];
            int b = 3 * triangles[corner + 1];
            int c = 3 * triangles[corner + 2];
            for (int axis = 0; axis < 3; axis++) {
                int u = (axis + 1) % 3;
                int v = (axis + 2) % 3;
                double cross = (double) (xyz[c + u] - xyz[a + u]) * (xyz[b + v] - xyz[a + v])
                        - (double) (xyz[c + v] - xyz[a + v]) * (xyz[b + u] - xyz[a + u]);
                sums[a + axis] += cross;
                sums[b + axis] += cross;
                sums[c + axis] += cross;
            }
        }
        return sums;
    }
}
