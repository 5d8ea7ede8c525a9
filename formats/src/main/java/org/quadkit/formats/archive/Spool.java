package org.quadkit.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.commons.io.IOUtils;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;

/** A temporary file that gives random access to what can only be unpacked from the start. It goes when it is closed. */
final class Spool {
    /** The most memory that a decompressor may ask for. */
    static final int DECODER_KIB = 1 << 20;

    private static final int BUFFER_SIZE = 1 << 16;

    /** What one archive and all those inside it may still unpack to temporary files. */
    static final class Budget {
        private static final long USUAL_BYTES = 4L << 30;

        private final long limit;
        private final AtomicLong spent = new AtomicLong();

        Budget() {
            this(USUAL_BYTES);
        }

        Budget(long limit) {
            this.limit = limit;
        }

        /** Refuses at once what says that it will not fit. */
        void requireRoom(String location, long bytes) throws FormatException {
            if (bytes > limit - spent.get()) {
                throw new FormatException(
                        location, "unpacking it passes the limit of " + limit + " bytes for one download");
            }
        }

        private synchronized void spend(String location, int bytes) throws FormatException {
            requireRoom(location, bytes);
            spent.addAndGet(bytes);
        }
    }

    private final SeekableByteChannel channel;
    private final Budget budget;

    Spool(String location, Budget budget) throws FormatException {
        this.budget = budget;
        try {
            channel = Files.newByteChannel(
                    Files.createTempFile("quadkit-", ".tmp"),
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            throw Failures.of(location, "no temporary file can be made to unpack it", e);
        }
    }

    /** A temporary file of the whole content. */
    static SeekableByteChannel of(String location, Entry.Content content, Budget budget) throws FormatException {
        var spool = new Spool(location, budget);
        try (InputStream in = content.open()) {
            spool.append(location, in);
            return spool.channel;
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw Failures.of(location, "cannot be unpacked", e);
        }
    }

    /** Copies the rest of {@code in}, and returns the way to read the copy. One thread at a time may append. */
    Entry.Content append(String location, InputStream in) throws IOException {
        long start = channel.size();
        byte[] buffer = new byte[BUFFER_SIZE];
        for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
            budget.spend(location, count);
            ByteBuffer bytes = ByteBuffer.wrap(buffer, 0, count);
            synchronized (channel) {
                while (bytes.hasRemaining()) {
                    channel.position(channel.size()).write(bytes);
                }
            }
        }
        long length = channel.size() - start;
        return () -> new ChannelSlice(channel, start, length);
    }

    void requireRoom(String location, long bytes) throws FormatException {
        budget.requireRoom(location, bytes);
    }

    void close() {
        IOUtils.closeQuietly(channel);
    }
}
