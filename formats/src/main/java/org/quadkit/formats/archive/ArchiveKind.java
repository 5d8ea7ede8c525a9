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
    WAD2("WAD2"),
    WAD3("WAD3"),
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
                    .orElseThrow(() -> new FormatException(location, "not a PAK, PK3 or WAD archive"));
            return switch (kind) {
                case PAK -> new IdArchiveReader(location, channel).pak();
                case WAD2, WAD3 -> new IdArchiveReader(location, channel).wad();
                case ZIP -> ZipReader.read(location, channel);
            };
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(channel);
            throw Failures.of(location, "the archive is truncated or damaged", e);
        }
    }
}
