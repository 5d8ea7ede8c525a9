package org.quadkit.formats.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.Unsupported;

/** Reads a gzip, bzip2 or xz file by unpacking it once. If it is not a tar, it becomes an archive of one file. */
final class CompressedReader {
    private final String location;
    private final CompressedStreams streams;
    private final InputStream unpacked = new UntilErrorStream();
    private final Spool spool;
    private final Budget budget;
    private final Warnings warnings;

    /** What ended the unpacking early. */
    private @Nullable FormatException fault;

    private CompressedReader(
            String location, CompressedStreams streams, Spool spool, Budget budget, Warnings warnings) {
        this.location = location;
        this.streams = streams;
        this.spool = spool;
        this.budget = budget;
        this.warnings = warnings;
    }

    /** Closes {@code packed}. */
    static Directory read(String location, SeekableByteChannel packed, FileKind kind, Budget budget, Warnings warnings)
            throws IOException {
        var spool = new Spool(location, budget);
        try (packed;
                var streams = new CompressedStreams(kind, new ChannelSlice(packed, 0, packed.size()))) {
            return new CompressedReader(location, streams, spool, budget, warnings).read();
        } catch (IOException | RuntimeException | Error e) {
            spool.close();
            throw e;
        }
    }

    private Directory read() throws IOException {
        byte[] start =
                spool.append(location, unpacked, FileKind.START_SIZE).open().readAllBytes();
        return FileKind.of(start) == FileKind.TAR ? tar() : singleFile();
    }

    private Directory tar() throws IOException {
        Directory tar = new TarReader(location, spool.channel(), this::unpackTo, warnings).read();
        if (fault != null) {
            // One checksum covers the whole stream, so it cannot tell which files are intact.
            warnings.warnOfLoss(
                    location, Failures.without(location, fault) + "; no checksum vouches for the files before that");
        } else if (streams.hasTrailingData()) {
            warnings.warn(location, "has further bytes behind its compressed stream, which are ignored");
        }
        return tar;
    }

    private Directory singleFile() throws IOException {
        SeekableByteChannel plain = spool.channel();
        spool.append(location, unpacked, SizeLimits.FILE_BYTES);
        if (fault != null) {
            throw fault;
        }
        long size = plain.size();
        if (size > SizeLimits.FILE_BYTES) {
            throw Unsupported.pastLimit(
                    location, "unpacks to more than the limit of " + SizeLimits.FILE_BYTES + " bytes");
        }
        if (streams.hasTrailingData()) {
            warnings.warnOfLoss(
                    location, "has further bytes behind its compressed stream, so its end may be lost (damaged)");
        }
        String name = Names.unpackedName(location);
        var only = new Entry(name, size, location + ":" + name, () -> new ChannelSlice(plain, 0, size));
        return new Directory(List.of(only), Directory.Winner.LAST, plain);
    }

    /** Unpacks up to an offset. A tar header that declares too large a file is refused before the file is unpacked. */
    private void unpackTo(long end) throws IOException {
        long missing = Math.max(0, end - spool.channel().size());
        budget.requireRoom(location, missing);
        spool.append(location, unpacked, missing);
    }

    /** Turns the first decompression error into the end of the stream, so that the data before it is kept. */
    private final class UntilErrorStream extends InputStream {
        @Override
        public int read() throws IOException {
            byte[] one = new byte[1];
            return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            try {
                return fault == null ? streams.read(into, offset, length) : -1;
            } catch (IOException | RuntimeException e) {
                FormatException failure = Failures.of(location, "the archive is truncated or damaged", e);
                if (Unsupported.isPastLimit(failure)) {
                    throw failure;
                }
                fault = failure;
                return -1;
            }
        }
    }
}
