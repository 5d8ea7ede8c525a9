package org.quadkit.formats.archive;

import com.google.common.io.ByteStreams;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.access.ArchiveAccess;

/** A file in an archive or folder. It can be read from several threads at once, while its archive is open. */
public final class Entry {
    static {
        ArchiveAccess.ENTRY.register(Entry::ofLump);
    }

    private static final int BUFFER_SIZE = 1 << 16;
    private static final int TRUSTED_SIZE = 1 << 20;
    private static final int GROWTH = 16;

    /** Opens a new stream of the content. */
    @FunctionalInterface
    interface Content {
        InputStream open() throws IOException;
    }

    private final String name;
    private final String storedName;
    private final long size;
    private final String location;
    private final Content content;
    private final OptionalInt lumpType;

    /** Set for a file of its own, whose end can be read as cheaply as its start. */
    private @Nullable Path onDisk;

    Entry(String name, long size, String location, Content content) {
        this(name, size, location, content, OptionalInt.empty());
    }

    Entry(String name, long size, String location, Content content, OptionalInt lumpType) {
        this(name, name, size, location, content, lumpType);
    }

    private Entry(String name, String storedName, long size, String location, Content content, OptionalInt lumpType) {
        this.storedName = storedName;
        this.lumpType = lumpType;
        this.name = name;
        this.size = size;
        this.location = location;
        this.content = content;
    }

    /** A file on disk, to be known as {@code name}. */
    public static Entry of(String name, Path file) throws IOException {
        var entry = new Entry(name, Files.size(file), file.toString(), () -> Files.newInputStream(file));
        entry.onDisk = file;
        return entry;
    }

    /** A copy of {@code content}, to be known as {@code name}. */
    public static Entry of(String name, byte[] content) {
        byte[] copy = content.clone();
        return new Entry(name, copy.length, name, () -> new ByteArrayInputStream(copy));
    }

    private static Entry ofLump(String name, String location, byte[] content, int lumpType) {
        byte[] copy = content.clone();
        return new Entry(name, copy.length, location, () -> new ByteArrayInputStream(copy), OptionalInt.of(lumpType));
    }

    /** The same file, to be known as {@code newName}. */
    public Entry renamed(String newName) {
        var entry = new Entry(newName, storedName, size, location, content, lumpType);
        entry.onDisk = onDisk;
        return entry;
    }

    /** An entry that its archive lists, but that cannot be read. */
    static Entry unreadable(String name, long size, String location, String cause) {
        return new Entry(name, size, location, InputStream::nullInputStream).withReadError(cause);
    }

    /** A copy of this entry whose content throws when it is read. */
    Entry withReadError(String cause) {
        Content failing = () -> {
            throw new FormatException(location, cause);
        };
        return new Entry(name, storedName, size, location, failing, lumpType);
    }

    /** A separate entry with the same content, whose stored name is {@code newName} too. */
    Entry copyAt(String newName, String newLocation) {
        return new Entry(newName, size, newLocation, content);
    }

    /** The path within the archive, as spelled there. */
    public String name() {
        return name;
    }

    /** The name before any renaming: {@code mod/maps/a.bsp} for the {@code maps/a.bsp} of a download. */
    public String storedName() {
        return storedName;
    }

    /** The length in bytes, once unpacked. */
    public long size() {
        return size;
    }

    /** Where the entry lies, for messages: {@code id1/pak0.pak:maps/e1m1.bsp}. */
    public String location() {
        return location;
    }

    /** A WAD entry's type: 66 for a picture, 67 for a Half-Life texture, 68 for a Quake texture, 70 for a font. */
    public OptionalInt lumpType() {
        return lumpType;
    }

    /** What the content shows the file to be. On disk, a self-extracting archive is of the kind that it holds. */
    public FileKind kind() throws FormatException {
        FileKind kind = FileKind.of(readStart(FileKind.START_SIZE));
        if (kind != FileKind.UNKNOWN || onDisk == null || size == 0) {
            return kind;
        }
        try (SeekableByteChannel channel = Files.newByteChannel(onDisk)) {
            return PrefixedArchive.find(channel).map(PrefixedArchive::kind).orElse(kind);
        } catch (IOException e) {
            throw Failures.of(location, "cannot be read", e);
        }
    }

    /** The whole content, in a new array. A file past the limit, or too large for the heap, is refused. */
    public byte[] read() throws FormatException {
        SizeLimits.checkFile(location, size);
        return readStart((int) size);
    }

    /** The first {@code count} bytes, or all if there are fewer. */
    public byte[] readStart(int count) throws FormatException {
        int wanted = (int) Math.max(0, Math.min(count, size));
        try (InputStream in = content.open()) {
            byte[] bytes = new byte[0];
            while (bytes.length < wanted) {
                int done = bytes.length;
                if (done > 0) {
                    // Room for what is parsed from it, too.
                    Heap.require(location, "a file of " + wanted + " bytes", 2L * wanted);
                }
                bytes = Arrays.copyOf(bytes, nextLength(done, wanted));
                done += in.readNBytes(bytes, done, bytes.length - done);
                if (done < bytes.length) {
                    throw truncated(done);
                }
            }
            return bytes;
        } catch (IOException | RuntimeException e) {
            throw Failures.of(location, "cannot be read", e);
        }
    }

    /**
     * The next buffer size. It grows only as data arrives, so a false declared size allocates little, and in large
     * steps that end exactly at {@code wanted}, so that the last copy is small.
     */
    private static int nextLength(int done, int wanted) {
        int length = wanted;
        while (length > TRUSTED_SIZE && length / GROWTH > done) {
            length /= GROWTH;
        }
        return length;
    }

    /** Writes the content without holding it in memory. A fault in reading it is a {@link FormatException}. */
    public void copyTo(OutputStream out) throws IOException {
        byte[] buffer = new byte[(int) Math.max(0, Math.min(BUFFER_SIZE, size))];
        try (InputStream in = open()) {
            for (long done = 0; done < size; ) {
                int count = fill(in, buffer, (int) Math.min(buffer.length, size - done));
                if (count == 0) {
                    throw truncated(done);
                }
                out.write(buffer, 0, count);
                done += count;
            }
        }
    }

    /** No more than the declared size, whatever the stream would unpack to. */
    InputStream open() throws FormatException {
        try {
            if (size < 0) {
                throw new FormatException(location, "its size is given as " + size + " bytes");
            }
            return ByteStreams.limit(content.open(), size);
        } catch (IOException | RuntimeException e) {
            throw Failures.of(location, "cannot be read", e);
        }
    }

    private int fill(InputStream in, byte[] buffer, int count) throws FormatException {
        try {
            return in.readNBytes(buffer, 0, count);
        } catch (IOException | RuntimeException e) {
            throw Failures.of(location, "cannot be read", e);
        }
    }

    private FormatException truncated(long length) {
        return new FormatException(location, "ends after " + length + " of " + size + " bytes (truncated)");
    }

    @Override
    public String toString() {
        return location;
    }
}
