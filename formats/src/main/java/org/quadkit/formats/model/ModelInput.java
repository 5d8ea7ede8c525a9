package org.quadkit.formats.model;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Multiset;
import com.google.common.primitives.ImmutableDoubleArray;
import java.nio.ByteBuffer;
import java.util.LinkedHashMap;
import java.util.Map;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.bsp.internal.Fields;
import org.quadkit.formats.bsp.internal.Table;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.Unsupported;

/** Reads a model file's parts one after another, each checked against the file's end and named in errors. */
final class ModelInput {
    /** The estimated heap overhead of a frame, a skin or a triangle, besides a copy of its bytes. */
    private static final int HEAP_BYTES_PER_PART = 128;

    private static final int VERTEX_ALLOWANCE = 1 << 22;
    private static final int HIGHEST_VERSION = 99;

    private final Region file;
    private final Multiset<String> faults = HashMultiset.create();
    private final Map<String, String> firstMessages = new LinkedHashMap<>();
    private Region part;
    private long next;

    ModelInput(Region file) {
        this.file = file;
        this.part = file;
    }

    ModelInput seek(long offset) {
        next = offset;
        return this;
    }

    int remaining() {
        return (int) (file.length() - next);
    }

    ByteBuffer take(String name, long size) throws FormatException {
        part = file.part(name, next, size);
        file.claimHeap(HEAP_BYTES_PER_PART);
        next += size;
        return part.buffer();
    }

    /** Takes the header, checks its version and leaves it positioned after that. */
    ByteBuffer header(int size, int version) throws FormatException {
        ByteBuffer header = take("header", size);
        if (header.getInt(4) != version) {
            throw unknownVersion(header.getInt(4), version + " is");
        }
        return header.position(8);
    }

    /** A small unknown version is an unsupported variant from another game; an implausible one is damage. */
    FormatException unknownVersion(int version, String known) {
        String cause = "version is " + version + ", but only " + known + " known";
        return version > 0 && version <= HIGHEST_VERSION ? Unsupported.of(file.file(), "header", cause) : error(cause);
    }

    /** Notes a fault that was worked around in the part taken last. */
    void repair(String fault) {
        faults.add(fault);
        firstMessages.computeIfAbsent(fault, cause -> Failures.without(file.file(), error(cause)));
    }

    /** Gives one warning for each kind of fault that was repaired. */
    void report(Warnings warnings) {
        firstMessages.forEach((fault, first) -> warnings.warn(
                file.file(), first + (faults.count(fault) == 1 ? "" : " (" + faults.count(fault) + " in all)")));
    }

    byte[] bytes(String name, long size) throws FormatException {
        ByteBuffer from = take(name, size);
        byte[] bytes = new byte[from.remaining()];
        from.get(bytes);
        return bytes;
    }

    Pixels pixels(String name, int width, int height) throws FormatException {
        byte[] indices = bytes(name, (long) width * height);
        SizeLimits.checkPicture(file.file(), width, height);
        SizeLimits.requireHeapForPicture(file.file(), width, height);
        return new Pixels(width, height, indices);
    }

    /** Reads a group's times. Some tools write each member's own length or nothing; those are repaired. */
    ImmutableDoubleArray endTimes(String name, int count, Warnings warnings) throws FormatException {
        ByteBuffer stored = take(name + " intervals", 4L * count);
        var times = ImmutableDoubleArray.builder(count);
        double last = 0;
        boolean repaired = false;
        for (int i = 0; i < count; i++) {
            float time = stored.getFloat();
            boolean usable = time > 0 && Fields.isSane(time);
            boolean rises = usable && time > last;
            last = rises ? time : last + (usable ? time : Group.DEFAULT_INTERVAL);
            repaired |= !rises;
            times.add(last);
        }
        if (repaired) {
            warnings.warn(file.file(), name + ": the intervals are not rising end times; each member is shown in turn");
        }
        return times.build();
    }

    /** Split vertices and repeated frames take no space in the file, so limit how far they can expand a small one. */
    void checkPosedVertices(long count) throws FormatException {
        if (count > Table.reuseLimit(file.length()) + VERTEX_ALLOWANCE) {
            throw new FormatException(
                    file.file(), "its frames have " + count + " vertices in all, far more than it holds (damaged)");
        }
    }

    /** An error in the part taken last. */
    FormatException error(String cause) {
        return part.error(0, cause);
    }

    int atLeast(int min, int value, String what) throws FormatException {
        if (value < min) {
            throw error(what + " is " + value + ", but must be at least " + min);
        }
        return value;
    }

    /** Whether all of a triangle's corners are among {@code count} vertices. No engine checks that. */
    boolean isTriangle(int[] corners, int count) {
        for (int corner : corners) {
            if (corner < 0 || corner >= count) {
                repair("a triangle has a vertex that the model lacks; it is left out");
                return false;
            }
        }
        return true;
    }

    Vec3 vector(ByteBuffer from, String what) {
        Vec3 vector = Fields.vector(from);
        if (!Fields.isSane(vector)) {
            repair(what + " is huge or not a number; 0 is used");
            return new Vec3(0, 0, 0);
        }
        return vector;
    }
}
