package org.quadkit.converters.internal.tool.export;

import java.util.List;
import org.joml.Vector3f;

/**
 * Triangles of one material, in metres with y up. Fronts wind counter-clockwise.
 *
 * @param exportMaterials one for each of the model's skins
 * @param vertices {@link #STRIDE} floats each, at the offsets named below
 * @param colored whether the vertices' colours matter
 * @param poses for each morph target, what every vertex's position and normal gain
 */
record Primitive(
        List<ExportMaterial> exportMaterials, float[] vertices, int[] indices, boolean colored, List<float[]> poses) {
    static final int POSITION = 0;
    static final int NORMAL = 3;
    static final int TEXTURE = 6;
    static final int LIGHT = 8;
    /** Linear red, green and blue, and alpha. */
    static final int COLOR = 10;

    static final int STRIDE = 14;

    ExportMaterial exportMaterial() {
        return exportMaterials.get(0);
    }

    int vertexCount() {
        return vertices.length / STRIDE;
    }

    Vector3f vector(int vertex, int offset) {
        int at = vertex * STRIDE + offset;
        return new Vector3f(vertices[at], vertices[at + 1], vertices[at + 2]);
    }
}
