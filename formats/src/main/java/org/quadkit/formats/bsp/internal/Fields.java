package org.quadkit.formats.bsp.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;
import org.quadkit.formats.Box;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.IntArray;
import org.quadkit.formats.bsp.Projection;

/** Reads the values that records of many lumps are made of. */
public final class Fields {
    /** Above this a float cannot represent every integer, so no map compiler writes such a value. */
    static final float MAX_MAGNITUDE = 1 << 24;

    private Fields() {}

    /** An index or count: 32 bits in the wide formats, else 16 without a sign. */
    public static int index(ByteBuffer from, boolean wide) {
        return wide ? from.getInt() : Short.toUnsignedInt(from.getShort());
    }

    public static Vec3 vector(ByteBuffer from) {
        return new Vec3(from.getFloat(), from.getFloat(), from.getFloat());
    }

    public static Box box(ByteBuffer from, boolean floats) {
        return floats ? new Box(vector(from), vector(from)) : new Box(shortVector(from), shortVector(from));
    }

    public static Projection projection(ByteBuffer from) {
        return new Projection(
                new Projection.Axis(vector(from), from.getFloat()), new Projection.Axis(vector(from), from.getFloat()));
    }

    /** Reads {@code count} light styles of 8 or 16 bits, and keeps those before the first that is all ones. */
    public static IntArray styles(ByteBuffer from, int count, boolean wide) {
        int[] styles = new int[count];
        int kept = 0;
        for (int i = 0; i < count; i++) {
            int style = wide ? from.getShort() : from.get();
            if (kept == i && style != -1) {
                styles[kept++] = style & (wide ? 0xffff : 0xff);
            }
        }
        return IntArray.of(Arrays.copyOf(styles, kept));
    }

    /** The axes, or with a warning zeros where they are unusable. */
    public static Projection saneAxes(Projection axes, String texture, String file, Warnings warnings) {
        if (isSane(axes)) {
            return axes;
        }
        warnings.warn(file, "the axes of texture " + texture + " are huge or not finite; they are read as 0");
        return Projection.ZERO;
    }

    /** False for NaN too. */
    public static boolean isSane(float value) {
        return Math.abs(value) <= MAX_MAGNITUDE;
    }

    public static boolean isSane(Vec3 vector) {
        return isSane(vector.x()) && isSane(vector.y()) && isSane(vector.z());
    }

    public static boolean isSane(Projection projection) {
        return isSane(projection.s()) && isSane(projection.t());
    }

    private static boolean isSane(Projection.Axis axis) {
        return isSane(axis.direction()) && isSane(axis.offset());
    }

    private static Vec3 shortVector(ByteBuffer from) {
        return new Vec3(from.getShort(), from.getShort(), from.getShort());
    }
}
