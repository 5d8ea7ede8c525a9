package org.quadkit.converters.demo.builder;

import com.google.common.io.ByteArrayDataOutput;
import com.google.common.io.ByteStreams;

/** Little-endian records on their way into a file. */
final class Lump {
    private final ByteArrayDataOutput out = ByteStreams.newDataOutput();
    private int records;

    /** Counts a record, and gives its index. */
    int next() {
        return records++;
    }

    int count() {
        return records;
    }

    Lump ints(int... values) {
        for (int value : values) {
            out.writeInt(Integer.reverseBytes(value));
        }
        return this;
    }

    Lump floats(double... values) {
        for (double value : values) {
            ints(Float.floatToIntBits((float) value));
        }
        return this;
    }

    /** To the nearest of so many steps a unit, since low bits that no one can see do not compress. */
    Lump rounded(int steps, double... values) {
        for (double value : values) {
            floats(Math.round(value * steps) / (double) steps);
        }
        return this;
    }

    Lump rounded(int steps, Vec value) {
        return rounded(steps, value.x(), value.y(), value.z());
    }

    Lump vectors(Vec... values) {
        for (Vec value : values) {
            floats(value.x(), value.y(), value.z());
        }
        return this;
    }

    Lump wholeBounds(Box box) {
        for (int axis = 0; axis < 3; axis++) {
            ints((int) Math.floor(box.min().get(axis)));
        }
        for (int axis = 0; axis < 3; axis++) {
            ints((int) Math.ceil(box.max().get(axis)));
        }
        return this;
    }

    Lump bytes(byte... values) {
        out.write(values);
        return this;
    }

    byte[] toBytes() {
        return out.toByteArray();
    }
}
