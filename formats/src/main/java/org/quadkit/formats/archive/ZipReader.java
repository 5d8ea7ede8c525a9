package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.archivers.zip.ZipMethod;
import org.quadkit.formats.FormatException;

/** Reads a PK3, which is a ZIP. */
final class ZipReader {
    /** Commons Compress knows these methods, but decodes them only with further libraries. */
    private static final List<ZipMethod> NEED_LIBRARIES =
            List.of(ZipMethod.XZ, ZipMethod.ZSTD, ZipMethod.ZSTD_DEPRECATED);

    private ZipReader() {}

    static Archive read(String location, SeekableByteChannel channel) throws IOException {
        ZipFile zip = ZipFile.builder()
                .setSeekableByteChannel(channel)
                .setCharset(ISO_8859_1)
                // Reading every local header would cost a seek for each file.
                .setIgnoreLocalFileHeader(true)
                .get();
        List<Entry> entries = new ArrayList<>();
        for (ZipArchiveEntry stored : Collections.list(zip.getEntries())) {
            if (!stored.isDirectory()) {
                String place = location + ":" + stored.getName();
                Entry.Content content = () -> {
                    // Finding the data moves the channel's position; the library's streams take the same lock.
                    synchronized (channel) {
                        return open(place, zip, stored);
                    }
                };
                entries.add(new Entry(stored.getName(), stored.getSize(), place, content));
            }
        }
        return new ListedArchive(location, entries, ListedArchive.Winner.LAST, zip);
    }

    private static InputStream open(String place, ZipFile zip, ZipArchiveEntry stored) throws IOException {
        if (stored.getGeneralPurposeBit().usesEncryption()) {
            throw new FormatException(place, "is encrypted");
        }
        if (!zip.canReadEntryData(stored)
                || NEED_LIBRARIES.stream().anyMatch(method -> method.getCode() == stored.getMethod())) {
            throw new FormatException(place, "uses ZIP method " + stored.getMethod() + ", which Quadkit does not read");
        }
        return new Verified(place, zip.getInputStream(stored), stored);
    }

    /** Checks the CRC as the last byte goes by, which Commons Compress leaves to its caller. */
    private static final class Verified extends CheckedInputStream {
        private final String place;
        private final long expectedCrc;
        private long remaining;

        Verified(String place, InputStream in, ZipArchiveEntry stored) {
            super(in, new CRC32());
            this.place = place;
            this.expectedCrc = stored.getCrc();
            this.remaining = stored.getSize();
        }

        @Override
        public int read(byte[] into, int offset, int length) throws IOException {
            int count = super.read(into, offset, length);
            remaining -= Math.max(count, 0);
            if (remaining == 0 && getChecksum().getValue() != expectedCrc) {
                throw new FormatException(place, "the content does not match its checksum (damaged)");
            }
            return count;
        }
    }
}
