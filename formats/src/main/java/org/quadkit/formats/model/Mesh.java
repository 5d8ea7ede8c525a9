package org.quadkit.formats.model;

import java.util.Objects;

/**
 * A triangle mesh with vertex (morph target) animation. Each vertex has one texture coordinate: where the file gives
 * one several, as on a seam, it is split. Every array returned is a copy.
 */
public final class Mesh {
    private final int[] triangles;
    private final float[] texCoords;
    private final int[] storedVertices;
    private final Poses poses;

    Mesh(int[] triangles, float[] texCoords, int[] storedVertices, Poses poses) {
        this.triangles = triangles;
        this.texCoords = texCoords;
        this.storedVertices = storedVertices;
        this.poses = poses;
    }

    /** The number of vertices after splitting. */
    public int vertexCount() {
        return storedVertices.length;
    }

    /** The number of vertices as the file counts them. */
    public int storedVertexCount() {
        return poses.vertexCount();
    }

    /** The number of triangles. */
    public int triangleCount() {
        return triangles.length / 3;
    }

    /** The number of poses, at least 1. */
    public int poseCount() {
        return poses.count();
    }

    /** Three vertex indices for each triangle, clockwise when seen from the front. */
    public int[] triangles() {
        return triangles.clone();
    }

    /** s and t for each vertex; the skin spans 0 to 1 from its top left corner. */
    public float[] texCoords() {
        return texCoords.clone();
    }

    /** x, y and z for each vertex, in map units: x is forward and z up. */
    public float[] positions(int pose) {
        return split(poses.positions(Objects.checkIndex(pose, poseCount())));
    }

    /** A unit vector for each vertex. Those of MDL and MD2 come from the triangles round it, across seams. */
    public float[] normals(int pose) {
        return split(poses.normals(Objects.checkIndex(pose, poseCount())));
    }

    private float[] split(float[] stored) {
        float[] vectors = new float[3 * storedVertices.length];
        for (int i = 0; i < storedVertices.length; i++) {
            System.arraycopy(stored, 3 * storedVertices[i], vectors, 3 * i, 3);
        }
        return vectors;
    }
}
