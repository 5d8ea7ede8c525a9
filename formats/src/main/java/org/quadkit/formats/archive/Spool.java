package org.quadkit.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.apache.commons.io.IOUtils;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;

/**
 * A temporary file that gives random access to what can only be unpacked from the start. It is deleted when it is
 * closed.
 */
final class Spool implements Closeable {

    private static final int BUFFER_SIZE = 1 << 16;

    private final SeekableByteChannel channel;
    private final Budget budget;

    Spool(String location, Budget budget) throws FormatException {
        this.budget = budget;
        try {
            channel = temporaryFile();
        } catch (IOException e) {
            throw Failures.of(location, "no temporary file can be made to unpack it", e);
        }
    }

    /** Where the system allows it, the file is unlinked at once, so that not even a crash leaves it behind. */
    private static SeekableByteChannel temporaryFile() throws IOException {
        Path file = Files.createTempFile("quadkit-", ".tmp");
        try {
            return Files.newByteChannel(
                    file, StandardOpenOption.READ, StandardOpenOption.WRITE, StandardOpenOption.DELETE_ON_CLOSE);
        } catch (IOException e) {
            Files.deleteIfExists(file);
            throw e;
        }
    }

    /** A temporary file of the whole content. */
    static SeekableByteChannel of(Entry file, Budget budget) throws FormatException {
        budget.requireRoom(file.location(), file.size());
        var spool = new Spool(file.location(), budget);
        try (InputStream in = file.open()) {
            spool.append(file.location(), in, file.size());
            return spool.channel;
        } catch (IOException | RuntimeException e) {
            spool.close();
            throw Failures.of(file.location(), "cannot be unpacked", e);
        }
    }

    SeekableByteChannel channel() {
        return channel;
    }

    /** Copies up to {@code max} bytes, and returns a handle for reading the copy. One thread at a time may append. */
    Entry.Content append(String location, InputStream in, long max) throws IOException {
        long start = channel.size();
        long done = 0;
        byte[] buffer = new byte[(int) Math.min(BUFFER_SIZE, max)];
        while (done < max) {
            int count = in.readNBytes(buffer, 0, (int) Math.min(buffer.length, max - done));
            if (count == 0) {
                break;
            }
            budget.spend(location, count);
            write(start + done, ByteBuffer.wrap(buffer, 0, count));
            done += count;
        }
        long length = done;
        return () -> new ChannelSlice(channel, start, length);
    }

    private void write(long position, ByteBuffer bytes) throws IOException {
        synchronized (channel) {
            channel.position(position);
            while (bytes.hasRemaining()) {
                channel.write(bytes);
            }
        }
    }

    @Override
    public void close() {
        IOUtils.closeQuietly(channel);
    }
}
