package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Region;

/** Reads a PAK: "PACK", the directory's offset and length, and in the directory a name, offset and length a file. */
final class PakReader {
    private static final int HEADER_SIZE = 12;
    private static final int NAME_SIZE = 56;
    private static final int RECORD_SIZE = 64;

    private final String location;
    private final SeekableByteChannel channel;

    private PakReader(String location, SeekableByteChannel channel) {
        this.location = location;
        this.channel = channel;
    }

    static Archive read(String location, SeekableByteChannel channel) throws IOException {
        List<Entry> entries = new PakReader(location, channel).directory();
        return new ListedArchive(location, entries, ListedArchive.Winner.FIRST, channel);
    }

    private List<Entry> directory() throws IOException {
        ByteBuffer header = bytes("header", 0, HEADER_SIZE);
        long offset = Integer.toUnsignedLong(header.getInt(4));
        long length = Integer.toUnsignedLong(header.getInt(8));
        if (length % RECORD_SIZE != 0 || length > Entry.MAX_SIZE) {
            throw new FormatException(location, "header, offset 0x8", length + " bytes is no length of a directory");
        }
        ByteBuffer records = bytes("directory", offset, length);
        List<Entry> entries = new ArrayList<>();
        while (records.hasRemaining()) {
            String name = Region.name(records, NAME_SIZE);
            long start = Integer.toUnsignedLong(records.getInt());
            long size = Integer.toUnsignedLong(records.getInt());
            // Checked on reading, so that one bad record costs only its own file.
            entries.add(new Entry(name, size, location + ":" + name, () -> slice("entry " + name, start, size)));
        }
        return entries;
    }

    private ByteBuffer bytes(String part, long offset, long length) throws IOException {
        return ByteBuffer.wrap(slice(part, offset, length).readAllBytes()).order(LITTLE_ENDIAN);
    }

    private InputStream slice(String part, long offset, long length) throws IOException {
        long end = channel.size();
        if (length > 0 && offset + length > end) {
            throw new FormatException(
                    location,
                    part + ", offset 0x" + Long.toHexString(offset),
                    "needs " + length + " bytes, but the file ends at 0x" + Long.toHexString(end)
                            + " (truncated or damaged)");
        }
        return new ChannelSlice(channel, offset, length);
    }
}
