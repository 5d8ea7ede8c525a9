package org.quadkit.converters.internal.pack.v1;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.pack.container.ArrayIn;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.formats.FormatException;

/** The order of a vertex's floats in a stored array, and their offsets in the scene's interleaved array. */
public final class VertexLayout {
    /** Position, normal, texture s and t, lightmap s and t. */
    public static final VertexLayout MESH = new VertexLayout(
            Mesh.STRIDE,
            Mesh.POSITION,
            Mesh.POSITION + 1,
            Mesh.POSITION + 2,
            Mesh.NORMAL,
            Mesh.NORMAL + 1,
            Mesh.NORMAL + 2,
            Mesh.TEXTURE,
            Mesh.TEXTURE + 1,
            Mesh.LIGHT,
            Mesh.LIGHT + 1);

    /** Position and normal, in one pose of a model. */
    public static final VertexLayout POSE = new VertexLayout(Model.Part.POSE_STRIDE, 0, 1, 2, 3, 4, 5);

    private final int sceneStride;
    private final int[] sceneOffsets;

    /** While the two layouts are the same, arrays are passed on without a copy. */
    private final boolean isSame;

    /** There is one offset for each stored float of a vertex. */
    VertexLayout(int sceneStride, int... sceneOffsets) {
        this.sceneStride = sceneStride;
        this.sceneOffsets = sceneOffsets;
        isSame = Arrays.equals(sceneOffsets, IntStream.range(0, sceneStride).toArray());
    }

    float[] read(ArrayIn in, int vertices) throws FormatException {
        return toScene(in.finite((long) sceneOffsets.length * vertices));
    }

    /** What the scene has and version 1 lacks is 0. */
    float[] toScene(float[] stored) {
        if (isSame) {
            return stored;
        }
        float[] scene = new float[stored.length / sceneOffsets.length * sceneStride];
        for (int i = 0; i < stored.length; i++) {
            scene[sceneIndex(i)] = stored[i];
        }
        return scene;
    }

    public float[] toStored(float[] scene) {
        if (isSame) {
            return scene;
        }
        float[] stored = new float[scene.length / sceneStride * sceneOffsets.length];
        for (int i = 0; i < stored.length; i++) {
            stored[i] = scene[sceneIndex(i)];
        }
        return stored;
    }

    private int sceneIndex(int storedIndex) {
        return storedIndex / sceneOffsets.length * sceneStride + sceneOffsets[storedIndex % sceneOffsets.length];
    }
}
