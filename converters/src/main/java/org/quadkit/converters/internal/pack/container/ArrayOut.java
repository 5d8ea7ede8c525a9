package org.quadkit.converters.internal.pack.container;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;

/** Collects little-endian numbers for one of the pack's arrays. {@link ArrayIn} reads them. */
public final class ArrayOut {
    private ByteBuffer buffer = ByteBuffer.allocate(256).order(LITTLE_ENDIAN);

    public ArrayOut ints(int... values) {
        next(Integer.BYTES * values.length).asIntBuffer().put(values);
        return this;
    }

    public ArrayOut floats(float... values) {
        next(Float.BYTES * values.length).asFloatBuffer().put(values);
        return this;
    }

    public ArrayOut bytes(byte[] values) {
        next(values.length).put(values);
        return this;
    }

    public ArrayOut counted(int[] values) {
        return ints(values.length).ints(values);
    }

    public ArrayOut vector(Vector3fc vector) {
        return floats(vector.x(), vector.y(), vector.z());
    }

    public ArrayOut plane(Plane plane) {
        return floats(plane.x(), plane.y(), plane.z(), plane.distance());
    }

    public ArrayOut bounds(Bounds box) {
        return floats(box.minX(), box.minY(), box.minZ(), box.maxX(), box.maxY(), box.maxZ());
    }

    public byte[] toBytes() {
        return Arrays.copyOf(buffer.array(), buffer.position());
    }

    /** Returns the blob's name. */
    public String store(SceneFiles pack) {
        return pack.binary(toBytes());
    }

    private ByteBuffer next(int count) {
        int start = buffer.position();
        if (buffer.remaining() < count) {
            buffer = ByteBuffer.wrap(Arrays.copyOf(buffer.array(), Math.max(start + count, start + start / 2)));
        }
        return buffer.position(start + count).slice(start, count).order(LITTLE_ENDIAN);
    }
}
