package org.quadkit.formats.archive;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;

/**
 * Dispatches an archive to a reader by its magic number. Readers salvage what they can, and report damage through
 * {@link Warnings#warnOfLoss}: under an entry's location, or under the archive's own if the directory may be
 * incomplete.
 */
final class ArchiveReaders {

    private ArchiveReaders() {}

    /**
     * Reads the directory. The archive then owns {@code channel}, which is closed on failure.
     *
     * @param warnings null for strict mode, in which damage throws: here, or when the damaged entry is read
     */
    static ListedArchive open(String location, SeekableByteChannel channel, Budget budget, @Nullable Warnings warnings)
            throws FormatException {
        Closeable open = channel;
        try {
            long size = channel.size();
            var losses = new Losses();
            Directory directory = read(location, channel, budget, warnings == null ? losses : warnings);
            open = directory.file();
            var archive = new ListedArchive(location, losses.enforce(location, directory), budget);
            Budget.checkTotal(archive, size);
            if (warnings != null) {
                warnOfNameless(archive, warnings);
            }
            return archive;
        } catch (IOException | RuntimeException e) {
            IOUtils.closeQuietly(open);
            throw Failures.of(location, "the archive is truncated or damaged", e);
        }
    }

    private static Directory read(String location, SeekableByteChannel file, Budget budget, Warnings warnings)
            throws IOException {
        FileKind kind = FileKind.of(start(file));
        Optional<PrefixedArchive> prefixed = kind == FileKind.UNKNOWN ? PrefixedArchive.find(file) : Optional.empty();
        SeekableByteChannel channel = file;
        if (prefixed.isPresent()) {
            kind = prefixed.get().kind();
            channel = new ChannelTail(file, prefixed.get().start());
        }
        return switch (kind) {
            case PAK -> new IdArchiveReader(location, channel, warnings).pak();
            case WAD2, WAD3 -> new IdArchiveReader(location, channel, warnings).wad();
            case ZIP -> new ZipReader(location, channel, warnings).read();
            case SEVEN_ZIP -> SevenZipReader.read(location, channel, budget);
            case TAR -> new TarReader(location, channel, end -> {}, warnings).read();
            case GZIP, BZIP2, XZ -> CompressedReader.read(location, channel, kind, budget, warnings);
            default -> throw Failures.unexpected(location, start(channel), "a PAK, PK3, WAD, ZIP, 7z or tar archive");
        };
    }

    private static byte[] start(SeekableByteChannel channel) throws IOException {
        return new ChannelSlice(channel, 0, FileKind.START_SIZE).readAllBytes();
    }

    private static void warnOfNameless(Archive archive, Warnings warnings) {
        List<Entry> entries = archive.entries();
        for (int i = 0; i < entries.size(); i++) {
            if (entries.get(i).name().isEmpty()) {
                warnings.warn(archive.location(), "entry " + (i + 1) + " has no name, so no game can load it");
            }
        }
    }

    /** For strict mode: records the first loss at each location, to be turned into an exception. */
    private static final class Losses implements Warnings {
        private final Map<String, String> causes = new HashMap<>();

        @Override
        public void warn(String file, String message) {}

        @Override
        public void warnOfLoss(String file, String message) {
            causes.putIfAbsent(file, message);
        }

        Directory enforce(String location, Directory directory) throws FormatException {
            String archiveFault = causes.get(location);
            if (archiveFault != null) {
                throw new FormatException(location, archiveFault);
            }
            List<Entry> entries = directory.entries().stream()
                    .map(entry -> {
                        String cause = causes.get(entry.location());
                        return cause == null ? entry : entry.withReadError(cause);
                    })
                    .toList();
            return new Directory(entries, directory.winner(), directory.file());
        }
    }
}
