package org.quadkit.formats.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.collect.ImmutableList;
import java.nio.ByteBuffer;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Function;
import org.quadkit.formats.FormatException;

/** A named, bounds-checked slice of a little-endian file, which knows its file offset for error messages. */
public final class Region {
    /** A decoded record takes about twice its bytes, and this much besides. */
    private static final int HEAP_BYTES_PER_RECORD = 24;

    private final String file;
    private final String name;
    private final long fileOffset;
    private final ByteBuffer bytes;

    /** The heap taken so far by the whole file and by what is made of it, in bytes. Its regions share it. */
    private final AtomicLong heapClaimed;

    private Region(String file, String name, long fileOffset, ByteBuffer bytes, AtomicLong heapClaimed) {
        this.heapClaimed = heapClaimed;
        this.file = file;
        this.name = name;
        this.fileOffset = fileOffset;
        this.bytes = bytes;
    }

    /** A whole file. */
    public static Region of(String file, byte[] content) {
        // The bytes, and a copy of those that are kept as they are.
        var heapClaimed = new AtomicLong(2L * content.length);
        return new Region(file, "file", 0, ByteBuffer.wrap(content).asReadOnlyBuffer(), heapClaimed);
    }

    public String file() {
        return file;
    }

    public int length() {
        return bytes.limit();
    }

    /** A read-only view of the bytes, positioned at the start. */
    public ByteBuffer buffer() {
        // A duplicate or slice is always big-endian, whatever its parent's order.
        return bytes.duplicate().order(LITTLE_ENDIAN);
    }

    /** A copy of the bytes. */
    public byte[] bytes() {
        byte[] copy = new byte[length()];
        bytes.get(0, copy);
        return copy;
    }

    public boolean holds(long offset, long length) {
        return offset >= 0 && length >= 0 && offset <= length() && length <= length() - offset;
    }

    /** The part that a header calls {@code partName}, such as {@code "lump PLANES"}. */
    public Region part(String partName, long offset, long length) throws FormatException {
        if (!holds(offset, length)) {
            throw new FormatException(
                    file,
                    describeOffset(partName, offset),
                    String.format(
                            Locale.ROOT,
                            "needs %d bytes, but the %s ends at 0x%x (truncated or damaged)",
                            length,
                            name,
                            fileOffset + length()));
        }
        return new Region(file, partName, fileOffset + offset, bytes.slice((int) offset, (int) length), heapClaimed);
    }

    /** Decodes the region as records of {@code size} bytes; {@code decode} sees each in turn, in a buffer that it must not keep. */
    public <T> ImmutableList<T> records(int size, Function<ByteBuffer, T> decode) throws FormatException {
        int count = count(size);
        claimHeap(count * (2L * size + HEAP_BYTES_PER_RECORD));
        var records = ImmutableList.<T>builderWithExpectedSize(count);
        ByteBuffer record = ByteBuffer.allocate(count == 0 ? 0 : size).order(LITTLE_ENDIAN);
        for (int i = 0; i < count; i++) {
            records.add(decode.apply(record.clear().put(0, bytes, i * size, size)));
        }
        return records.build();
    }

    /** Call before making objects that take more memory than the bytes that they come from. */
    public void claimHeap(long heapBytes) throws FormatException {
        Heap.require(file, "what it holds", heapClaimed.addAndGet(heapBytes));
    }

    /** How many records of {@code size} bytes fill the region. */
    public int count(int size) throws FormatException {
        int remainder = length() % size;
        if (remainder != 0) {
            throw error(length() - remainder, "last record has " + remainder + " of " + size + " bytes");
        }
        return length() / size;
    }

    /** An error at {@code offset} within this region. */
    public FormatException error(long offset, String cause) {
        return new FormatException(file, describeOffset(name, offset), cause);
    }

    /** Reads a name field of {@code size} bytes, which ends at its first NUL if it has one. */
    public static String name(ByteBuffer from, int size) {
        byte[] field = new byte[size];
        from.get(field);
        int end = 0;
        while (end < size && field[end] != 0) {
            end++;
        }
        return new String(field, 0, end, ISO_8859_1);
    }

    private String describeOffset(String partName, long offset) {
        long at = fileOffset + offset;
        return partName + ", offset " + (at < 0 ? Long.toString(at) : "0x" + Long.toHexString(at));
    }
}
