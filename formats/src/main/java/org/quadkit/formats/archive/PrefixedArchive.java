package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.Optional;
import java.util.zip.CRC32;
import org.quadkit.formats.FileKind;

/**
 * An archive that follows a prefix: a self-extractor's stub, or a header left by a file transfer.
 *
 * @param start where a 7z or RAR starts; a ZIP is read from its end
 */
record PrefixedArchive(FileKind kind, long start) {
    /** How far to search for a signature; 7-Zip has the same limit. */
    private static final int MAX_PROGRAM_SIZE = 4 << 20;

    private static final int SEVEN_ZIP_SIGNATURE = 0xafbc7a37;
    private static final int SEVEN_ZIP_HEADER_SIZE = 32;
    private static final int RAR_SIGNATURE = 0x21726152;

    /** For a file whose first bytes are no signature. */
    static Optional<PrefixedArchive> find(SeekableByteChannel channel) throws IOException {
        if (ZipEndRecord.find(channel).isPresent()) {
            return Optional.of(new PrefixedArchive(FileKind.ZIP, 0));
        }
        if (!text(channel, 0, 4).matches("(?s)MZ..|\\x7fELF")) {
            return Optional.empty();
        }
        // The stub contains the signature too, in order to find its archive, but no valid header follows that one.
        var sevenZip = new SignatureSearch(channel, SEVEN_ZIP_SIGNATURE);
        for (long at = sevenZip.next(0, MAX_PROGRAM_SIZE); at >= 0; at = sevenZip.next(at + 1, MAX_PROGRAM_SIZE)) {
            if (isSevenZipHeader(ChannelSlice.bytes(channel, at, SEVEN_ZIP_HEADER_SIZE))) {
                return Optional.of(new PrefixedArchive(FileKind.SEVEN_ZIP, at));
            }
        }
        var rar = new SignatureSearch(channel, RAR_SIGNATURE);
        for (long at = rar.next(0, MAX_PROGRAM_SIZE); at >= 0; at = rar.next(at + 1, MAX_PROGRAM_SIZE)) {
            // The main header's type follows its checksum, and in RAR 5 its size.
            if (text(channel, at, 14).matches("(?s)Rar!\\x1a\\x07(\\x00..s.*|\\x01\\x00.{5}\\x01)")) {
                return Optional.of(new PrefixedArchive(FileKind.RAR, at));
            }
        }
        boolean isCutOffZip = new ZipSalvage("", channel).nextHeader(0, MAX_PROGRAM_SIZE) != null;
        return isCutOffZip ? Optional.of(new PrefixedArchive(FileKind.ZIP, 0)) : Optional.empty();
    }

    private static boolean isSevenZipHeader(ByteBuffer header) {
        if (header.limit() < SEVEN_ZIP_HEADER_SIZE) {
            return false;
        }
        var checksum = new CRC32();
        checksum.update(header.slice(12, SEVEN_ZIP_HEADER_SIZE - 12));
        return header.getInt(8) == (int) checksum.getValue();
    }

    private static String text(SeekableByteChannel channel, long start, int length) throws IOException {
        return ISO_8859_1.decode(ChannelSlice.bytes(channel, start, length)).toString();
    }
}
