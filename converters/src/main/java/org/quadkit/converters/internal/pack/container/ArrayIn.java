package org.quadkit.converters.internal.pack.container;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.formats.FormatException;

/** Reads one of the pack's arrays from start to end, checking each size before it allocates. */
public final class ArrayIn {
    private static final int SMALL_RECORD_BYTES = 32;

    private final String file;
    private final ByteBuffer buffer;
    private final PackInput pack;

    /** Reads one record. */
    public interface Reader<T> {
        T read(ArrayIn in) throws FormatException;
    }

    ArrayIn(String file, byte[] content, PackInput pack) {
        this.file = file;
        this.pack = pack;
        buffer = ByteBuffer.wrap(content).order(LITTLE_ENDIAN);
    }

    public void require(boolean condition, String cause) throws FormatException {
        if (!condition) {
            throw fault(cause);
        }
    }

    /** Records, until the array ends. */
    public <T> List<T> all(Reader<T> reader) throws FormatException {
        List<T> records = new ArrayList<>();
        while (buffer.hasRemaining()) {
            pack.reserveValues(1);
            records.add(reader.read(this));
        }
        return List.copyOf(records);
    }

    /** A count, and then that many records. */
    public <T> List<T> several(Reader<T> reader) throws FormatException {
        List<T> records = new ArrayList<>();
        for (int left = count(); left > 0; left--) {
            pack.reserve(SMALL_RECORD_BYTES);
            records.add(reader.read(this));
        }
        return List.copyOf(records);
    }

    public int whole() throws FormatException {
        return next(1, Integer.BYTES).getInt();
    }

    public int whole(int min, int max) throws FormatException {
        return within(whole(), min, max);
    }

    public int count() throws FormatException {
        return whole(0, Integer.MAX_VALUE);
    }

    public int[] wholes(int count, int min, int max) throws FormatException {
        ByteBuffer bytes = next(count, Integer.BYTES);
        int[] values = new int[count];
        for (int i = 0; i < count; i++) {
            values[i] = within(bytes.getInt(), min, max);
        }
        return values;
    }

    public int[] counted(int min, int max) throws FormatException {
        return wholes(count(), min, max);
    }

    public byte[] bytes(long count) throws FormatException {
        ByteBuffer bytes = next(count, 1);
        byte[] values = new byte[(int) count];
        bytes.get(values);
        return values;
    }

    public float[] finite(long count) throws FormatException {
        float[] values = floats(count);
        for (float value : values) {
            require(Float.isFinite(value), "a number is not finite");
        }
        return values;
    }

    public Vector3fc vector() throws FormatException {
        return new Vector3f(floats(3));
    }

    public Plane plane() throws FormatException {
        float[] values = floats(4);
        return new Plane(values[0], values[1], values[2], values[3]);
    }

    public Bounds bounds() throws FormatException {
        float[] values = floats(6);
        return new Bounds(values[0], values[1], values[2], values[3], values[4], values[5]);
    }

    private float[] floats(long count) throws FormatException {
        ByteBuffer bytes = next(count, Float.BYTES);
        float[] values = new float[(int) count];
        bytes.asFloatBuffer().get(values);
        return values;
    }

    private int within(int value, int min, int max) throws FormatException {
        if (value < min || value > max) {
            throw fault(value + " is not from " + min + " to " + max);
        }
        return value;
    }

    private ByteBuffer next(long count, int size) throws FormatException {
        require(count >= 0 && count <= buffer.remaining() / size, "the array ends too soon");
        int start = buffer.position();
        int length = (int) count * size;
        return buffer.position(start + length).slice(start, length).order(LITTLE_ENDIAN);
    }

    private FormatException fault(String cause) {
        return new FormatException(file, "offset 0x" + Integer.toHexString(buffer.position()), cause + " (damaged)");
    }
}
