package org.quadkit.formats.model;

/** The poses of an MD3 surface: x, y and z in 64ths of a unit, then the normal as two angles. */
final class Md3Poses implements Poses {
    static final int SHORTS_PER_VERTEX = 4;

    private static final float UNIT = 1f / 64;
    private static final double ANGLE_STEP = 2 * Math.PI / 256;

    private final int count;
    private final int vertexCount;
    private final short[] packed;

    Md3Poses(int count, int vertexCount, short[] packed) {
        this.count = count;
        this.vertexCount = vertexCount;
        this.packed = packed;
    }

    @Override
    public int count() {
        return count;
    }

    @Override
    public int vertexCount() {
        return vertexCount;
    }

    @Override
    public float[] positions(int pose) {
        float[] xyz = new float[3 * vertexCount];
        for (int i = 0; i < xyz.length; i++) {
            xyz[i] = UNIT * packed[start(pose, i / 3) + i % 3];
        }
        return xyz;
    }

    @Override
    public float[] normals(int pose) {
        float[] normals = new float[3 * vertexCount];
        for (int vertex = 0; vertex < vertexCount; vertex++) {
            int angles = packed[start(pose, vertex) + 3];
            double azimuth = ANGLE_STEP * ((angles >> 8) & 0xff);
            double inclination = ANGLE_STEP * (angles & 0xff);
            double sinInclination = StrictMath.sin(inclination);
            normals[3 * vertex] = (float) (StrictMath.cos(azimuth) * sinInclination);
            normals[3 * vertex + 1] = (float) (StrictMath.sin(azimuth) * sinInclination);
            normals[3 * vertex + 2] = (float) StrictMath.cos(inclination);
        }
        return normals;
    }

    /** The offset of a vertex. A surface with fewer poses than its model repeats its last. */
    private int start(int pose, int vertex) {
        int size = SHORTS_PER_VERTEX * vertexCount;
        return Math.min(pose, packed.length / size - 1) * size + SHORTS_PER_VERTEX * vertex;
    }
}
