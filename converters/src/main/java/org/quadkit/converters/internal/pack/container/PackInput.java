package org.quadkit.converters.internal.pack.container;

import com.google.common.primitives.Longs;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.SizeLimits;

/**
 * Follows the references between a pack's files, for one scene. A small pack can unpack to any size and name one file
 * any number of times, so the memory that the scene will take is counted as it is read. Thread-safe.
 */
public final class PackInput {
    /** About what the objects take that stand for a JSON value, or for a record of an array. */
    private static final int BYTES_A_VALUE = 112;

    private static final int BYTES_A_JSON_BYTE = 4;

    private final Archive zip;
    private final long limit;
    private final AtomicLong reserved = new AtomicLong();

    public PackInput(Archive zip) {
        this(zip, Heap.roomForSmallObjects());
    }

    public PackInput(Archive zip, long limit) {
        this.zip = zip;
        this.limit = limit;
    }

    public Entry entry(Node reference) throws FormatException {
        Optional<Entry> entry = zip.find(reference.text());
        reference.require(entry.isPresent(), "the pack has no file " + reference.text());
        return entry.orElseThrow();
    }

    public Node json(Node reference) throws FormatException {
        return json(entry(reference));
    }

    public Node json(Entry file) throws FormatException {
        byte[] content = read(file, BYTES_A_JSON_BYTE);
        long values = 0;
        for (byte mark : content) {
            values += mark == ',' || mark == ':' || mark == '[' || mark == '{' ? 1 : 0;
        }
        reserveValues(values);
        return Node.parse(file.location(), content);
    }

    public ArrayIn array(Node reference) throws FormatException {
        Entry file = entry(reference);
        return new ArrayIn(file.location(), read(file, 2), this);
    }

    public PackedPicture picture(Node reference) throws FormatException {
        return new PackedPicture(entry(reference).location(), bytes(reference));
    }

    public byte[] bytes(Node reference) throws FormatException {
        return read(entry(reference), 1);
    }

    public void reserveValues(long count) throws FormatException {
        reserve(BYTES_A_VALUE * count);
    }

    /** Call before allocating. */
    public void reserve(long bytes) throws FormatException {
        requireRoom(reserved.addAndGet(bytes));
    }

    private byte[] read(Entry file, int keptPerByte) throws FormatException {
        long size = Longs.constrainToRange(file.size(), 0, SizeLimits.FILE_BYTES);
        // It is held twice while it is read.
        requireRoom(reserved.get() + 2 * size);
        reserve(keptPerByte * size);
        return file.read();
    }

    private void requireRoom(long bytes) throws FormatException {
        if (bytes > limit) {
            throw Heap.refusal(zip.location(), "what it holds", bytes);
        }
    }
}
