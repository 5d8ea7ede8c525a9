package org.quadkit.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;

/** A file in an archive or folder. It can be read from several threads at once, while its archive is open. */
public final class Entry {
    /** The most bytes that {@link #read} returns. */
    public static final int MAX_SIZE = 1 << 30;

    /** Opens the bytes afresh. */
    @FunctionalInterface
    interface Content {
        InputStream open() throws IOException;
    }

    private final String name;
    private final long size;
    private final String location;
    private final Content content;
    private final OptionalInt lumpType;

    Entry(String name, long size, String location, Content content) {
        this(name, size, location, content, OptionalInt.empty());
    }

    Entry(String name, long size, String location, Content content, OptionalInt lumpType) {
        this.lumpType = lumpType;
        this.name = name;
        this.size = size;
        this.location = location;
        this.content = content;
    }

    /** A file on disk, to be known as {@code name}. */
    public static Entry of(String name, Path file) throws IOException {
        return new Entry(name, Files.size(file), file.toString(), () -> Files.newInputStream(file));
    }

    /** The same file, to be known as {@code newName}. */
    public Entry renamed(String newName) {
        return new Entry(newName, size, location, content, lumpType);
    }

    /** The path within the archive, as spelled there. */
    public String name() {
        return name;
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

    /** The whole content. */
    public byte[] read() throws FormatException {
        if (size < 0 || size > MAX_SIZE) {
            throw new FormatException(location, "its size of " + size + " bytes is outside the limit of " + MAX_SIZE);
        }
        return readStart((int) size);
    }

    /** The first {@code count} bytes, or all if there are fewer: enough to tell a file's kind. */
    public byte[] readStart(int count) throws FormatException {
        int wanted = (int) Math.max(0, Math.min(count, size));
        byte[] bytes;
        try (InputStream in = content.open()) {
            // This grows with the data that arrives, so a false size allocates nothing.
            bytes = in.readNBytes(wanted);
        } catch (IOException | RuntimeException e) {
            throw Failures.of(location, "cannot be read", e);
        }
        if (bytes.length < wanted) {
            throw new FormatException(location, "ends after " + bytes.length + " of " + size + " bytes (truncated)");
        }
        return bytes;
    }

    @Override
    public String toString() {
        return location;
    }
}
