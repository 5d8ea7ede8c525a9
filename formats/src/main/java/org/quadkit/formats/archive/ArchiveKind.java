package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.Arrays;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Failures;

/** The archive formats, told apart by their first bytes. */
enum ArchiveKind {
    PAK("PACK"),
    ZIP("PK");

    private final String magic;

    ArchiveKind(String magic) {
        this.magic = magic;
    }

    static Optional<ArchiveKind> of(byte[] start) {
        String text = new String(start, 0, Math.min(start.length, 8), ISO_8859_1);
        return Arrays.stream(values())
                .filter(kind -> text.startsWith(kind.magic))
                .findFirst();
    }

    /** Reads the directory. The archive then owns {@code channel}, which is closed on failure. */
    static Archive open(String location, SeekableByteChannel channel) throws FormatException {
        try {
            ArchiveKind kind = of(new ChannelSlice(channel, 0, 8).readAllBytes())
                    .orElseThrow(() -> new FormatException(location, "not a PAK or PK3 archive"));
            return switch (kind) {
                case PAK -> PakReader.read(location, channel);
                case ZIP -> ZipReader.read(location, channel);
            };
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(channel);
            throw Failures.of(location, "the archive is truncated or damaged", e);
        }
    }
}
