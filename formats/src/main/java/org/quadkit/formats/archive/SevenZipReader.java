package org.quadkit.formats.archive;

import com.google.common.collect.ImmutableList;
import com.google.common.math.LongMath;
import com.google.common.primitives.Ints;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.compress.PasswordRequiredException;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZFile;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Heap;
import org.quadkit.formats.internal.Unsupported;

/**
 * Reads a 7z. A solid one can only be unpacked from its start, so each file is unpacked once, in order and no further
 * than is asked for, and kept in a temporary file.
 */
final class SevenZipReader {
    /** Commons Compress has no exception type for these, so they are recognised by message. */
    private static final Pattern UNKNOWN_METHOD =
            Pattern.compile("Unsupported compression method|Multi input/output stream coders");

    private final String location;
    private final SevenZFile file;
    private final Spool spool;
    private final Budget budget;
    private final List<SevenZArchiveEntry> files;
    private final List<Entry.Content> unpacked = new ArrayList<>();

    /** Why the solid block that the decoder has reached cannot be unpacked. */
    private Optional<String> unsupportedBlock = Optional.empty();

    private SevenZipReader(String location, SevenZFile file, Budget budget) throws FormatException {
        this.location = location;
        this.file = file;
        this.budget = budget;
        this.files = ImmutableList.copyOf(file.getEntries());
        Directory.requireHeap(location, files.size());
        this.spool = new Spool(location, budget);
    }

    static Directory read(String location, SeekableByteChannel channel, Budget budget) throws IOException {
        // The library grows a buffer for it, copies that, and then decodes the names.
        Heap.require(location, "its list of files", 4 * Math.min(Integer.MAX_VALUE, SevenZipDirectory.size(channel)));
        try {
            SevenZFile file = SevenZFile.builder()
                    .setSeekableByteChannel(channel.position(0))
                    .setMaxMemoryLimitKiB(Ints.saturatedCast(Heap.room() >> 10))
                    .get();
            return new SevenZipReader(location, file, budget).list();
        } catch (IOException e) {
            Optional<String> cause = whyUnsupported(e);
            throw cause.isPresent() ? Unsupported.of(location, cause.get()) : e;
        }
    }

    private Directory list() {
        List<Entry> entries = new ArrayList<>();
        int count = 0;
        for (SevenZArchiveEntry stored : files) {
            int number = count++;
            if (!stored.isDirectory() && !stored.isAntiItem()) {
                String name = name(stored);
                entries.add(new Entry(
                        name,
                        stored.getSize(),
                        location + ":" + name,
                        () -> content(number).open()));
            }
        }
        return new Directory(entries, Directory.Winner.LAST, () -> {
            spool.close();
            file.close();
        });
    }

    private synchronized Entry.Content content(int number) throws IOException {
        // Reaching a file means unpacking all those before it.
        long ahead = 0;
        for (int i = unpacked.size(); i <= number; i++) {
            ahead = LongMath.saturatedAdd(ahead, files.get(i).getSize());
        }
        budget.requireRoom(location + ":" + name(files.get(number)), ahead);
        while (unpacked.size() <= number) {
            unpacked.add(unpackNext());
        }
        return unpacked.get(number);
    }

    /** A failure is stored and thrown when that file is read, since later files may lie in an intact block. */
    private Entry.Content unpackNext() {
        SevenZArchiveEntry stored = files.get(unpacked.size());
        String entryLocation = location + ":" + name(stored);
        try {
            file.getNextEntry();
            if (stored.getSize() == 0) {
                return InputStream::nullInputStream;
            }
            unsupportedBlock = Optional.empty();
            // Reading on to the end makes the library compare the checksum.
            return spool.append(entryLocation, new Current(), stored.getSize() + 1);
        } catch (IOException | RuntimeException e) {
            // The library says why for a block's first file only. For the others it has no decoder, and trips.
            if (!(e instanceof RuntimeException) || stored.getContentMethods() != null) {
                unsupportedBlock = whyUnsupported(e);
            }
            return failing(
                    unsupportedBlock.isPresent()
                            ? Unsupported.of(entryLocation, unsupportedBlock.get())
                            : Failures.of(entryLocation, "cannot be unpacked", e));
        }
    }

    private static Entry.Content failing(FormatException failure) {
        return () -> {
            throw failure;
        };
    }

    private static Optional<String> whyUnsupported(Exception failure) {
        if (failure instanceof PasswordRequiredException) {
            return Optional.of("is encrypted, which is unsupported");
        }
        return UNKNOWN_METHOD.matcher(String.valueOf(failure.getMessage())).lookingAt()
                ? Optional.of("is packed by an unsupported method of 7z, such as BCJ2 or PPMd")
                : Optional.empty();
    }

    private String name(SevenZArchiveEntry stored) {
        return stored.getName() == null ? Names.unpackedName(location) : stored.getName();
    }

    /** The file that the decoder has reached. */
    private final class Current extends InputStream {
        @Override
        public int read() throws IOException {
            return file.read();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            return file.read(into, offset, length);
        }
    }
}
