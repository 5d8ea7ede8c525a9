package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static org.quadkit.formats.internal.IdLayout.HEADER_SIZE;
import static org.quadkit.formats.internal.IdLayout.PAK_NAME_SIZE;
import static org.quadkit.formats.internal.IdLayout.PAK_RECORD_SIZE;
import static org.quadkit.formats.internal.IdLayout.WAD_NAME_SIZE;
import static org.quadkit.formats.internal.IdLayout.WAD_RECORD_SIZE;

import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Region;
import org.quadkit.formats.internal.SizeLimits;

/** Reads PAKs and WADs: a header of 12 bytes that points at a directory of fixed records. */
final class IdArchiveReader {

    private final String location;
    private final SeekableByteChannel channel;
    private final Warnings warnings;

    /** A record of the directory. {@code lumpType} is a WAD's. */
    private record DirectoryRecord(String name, long start, long size, OptionalInt lumpType, boolean isCompressed) {}

    IdArchiveReader(String location, SeekableByteChannel channel, Warnings warnings) {
        this.location = location;
        this.channel = channel;
        this.warnings = warnings;
    }

    Directory pak() throws IOException {
        ByteBuffer header = header();
        long length = Integer.toUnsignedLong(header.getInt(8));
        if (length > SizeLimits.FILE_BYTES) {
            throw new FormatException(location, "header, offset 0x8", length + " bytes is no length of a directory");
        }
        Directory directory = list(header.getInt(4), length / PAK_RECORD_SIZE, PAK_RECORD_SIZE, IdArchiveReader::file);
        if (length % PAK_RECORD_SIZE != 0) {
            warnings.warn(
                    location,
                    "header, offset 0x8: the directory's " + length + " bytes are no multiple of " + PAK_RECORD_SIZE
                            + "; the rest is ignored, as in Quake and Quake II, though Xash3D refuses such a PAK");
        }
        return directory;
    }

    Directory wad() throws IOException {
        ByteBuffer header = header();
        long count = Integer.toUnsignedLong(header.getInt(4));
        if (count * WAD_RECORD_SIZE > SizeLimits.FILE_BYTES) {
            throw new FormatException(location, "header, offset 0x4", count + " is no number of entries");
        }
        return list(header.getInt(8), count, WAD_RECORD_SIZE, IdArchiveReader::lump);
    }

    private static DirectoryRecord file(ByteBuffer records) {
        String name = Region.name(records, PAK_NAME_SIZE);
        long start = Integer.toUnsignedLong(records.getInt());
        return new DirectoryRecord(name, start, Integer.toUnsignedLong(records.getInt()), OptionalInt.empty(), false);
    }

    private static DirectoryRecord lump(ByteBuffer records) {
        long start = Integer.toUnsignedLong(records.getInt());
        long size = Integer.toUnsignedLong(records.getInt());
        long unpackedSize = Integer.toUnsignedLong(records.getInt());
        int type = records.get() & 0xff;
        // Some tools leave junk in the flag, so the sizes must differ too.
        boolean isCompressed = records.get() != 0 && unpackedSize != size;
        records.getShort();
        return new DirectoryRecord(
                Region.name(records, WAD_NAME_SIZE), start, size, OptionalInt.of(type), isCompressed);
    }

    private Directory list(int offset, long count, int recordSize, Function<ByteBuffer, DirectoryRecord> parser)
            throws IOException {
        long start = Integer.toUnsignedLong(offset);
        long whole = Longs.constrainToRange((channel.size() - start) / recordSize, 0, count);
        Directory.requireHeap(location, whole);
        ByteBuffer records = ChannelSlice.bytes(channel, start, (int) (whole * recordSize));
        List<DirectoryRecord> slots = new ArrayList<>();
        while (records.hasRemaining()) {
            slots.add(parser.apply(records));
        }
        try {
            slice("directory", start, count * recordSize).close();
        } catch (FormatException cutOff) {
            if (slots.isEmpty()) {
                throw cutOff;
            }
            warnings.warnOfLoss(
                    location, Failures.without(location, cutOff) + "; " + whole + " of " + count + " entries are left");
        }
        long end = start + count * recordSize;
        ByteBuffer next = ChannelSlice.bytes(channel, end, recordSize);
        if (next.limit() == recordSize && slots.stream().allMatch(slot -> slot.start < end)) {
            warnIfUncounted(parser.apply(next), slots, start);
        }
        List<Entry> entries = new ArrayList<>();
        for (DirectoryRecord slot : slots) {
            entries.add(entry(slot));
        }
        return new Directory(entries, Directory.Winner.FIRST, channel);
    }

    /**
     * These formats have no checksum, so an entry count that is too low shows only as a valid record after the
     * directory.
     */
    private void warnIfUncounted(DirectoryRecord next, List<DirectoryRecord> slots, long directoryStart) {
        boolean isRecord = !next.name.isEmpty()
                && next.size > 0
                && next.start >= HEADER_SIZE
                && next.start + next.size <= directoryStart;
        if (isRecord && slots.stream().noneMatch(slot -> slot.start == next.start && slot.size > 0)) {
            warnings.warn(
                    location,
                    "its directory goes on with " + next.name + " after the " + slots.size()
                            + " entries that its header counts; the rest is left out, as in the engines");
        }
    }

    /** A bad record makes only its own entry unreadable. */
    private Entry entry(DirectoryRecord slot) throws IOException {
        String entryLocation = location + ":" + slot.name;
        Entry.Content content = () -> {
            if (slot.isCompressed) {
                throw new FormatException(entryLocation, "is compressed, which no engine reads in a WAD");
            }
            return ChannelSlice.within(channel, entryLocation, "its data", slot.start, slot.size);
        };
        try {
            ChannelSlice.within(channel, entryLocation, "its data", slot.start, slot.size)
                    .close();
        } catch (FormatException outside) {
            warnings.warnOfLoss(entryLocation, Failures.without(entryLocation, outside));
        }
        return new Entry(slot.name, slot.size, entryLocation, content, slot.lumpType);
    }

    private ByteBuffer header() throws IOException {
        return ByteBuffer.wrap(slice("header", 0, HEADER_SIZE).readAllBytes()).order(LITTLE_ENDIAN);
    }

    private InputStream slice(String part, long offset, long length) throws IOException {
        return ChannelSlice.within(channel, location, part, offset, length);
    }
}
