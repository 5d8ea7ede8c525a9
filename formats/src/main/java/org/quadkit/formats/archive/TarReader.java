package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.Objects.requireNonNullElse;

import com.google.common.primitives.Ints;
import com.google.common.primitives.Longs;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Failures;
import org.quadkit.formats.internal.Unsupported;
import org.quadkit.formats.internal.tar.TarHeader;

/**
 * Reads a tar's headers. Commons Compress would hold a name of any length in memory, and could not validate a header
 * before the file behind it is unpacked.
 */
final class TarReader {
    private static final int MAX_EXTENSION_BYTES = 1 << 20;
    private static final int END_MARK_BLOCKS = 2;
    private static final byte[] ZEROS = new byte[TarHeader.SIZE];
    private static final Set<String> KEYWORDS = Set.of("path", "linkpath", "size", "GNU.sparse.name");

    /** Where a GNU sparse file's header, and each block after it, says that another block of its map follows. */
    private static final int MORE_MAP_IN_HEADER = 482;

    private static final int MORE_MAP_IN_BLOCK = 504;

    /**
     * Makes the channel's data available up to an offset, or to the tar's end. A compressed tar is unpacked on demand.
     */
    interface Prefetcher {
        void extendTo(long end) throws IOException;
    }

    private final String location;
    private final SeekableByteChannel channel;
    private final Prefetcher prefetcher;
    private final Warnings warnings;
    private final List<Entry> entries = new ArrayList<>();
    private final Map<String, Entry> byName = new HashMap<>();

    /** The attributes that pax and GNU extension headers gave the next file, by pax keyword. */
    private final Map<String, String> extensions = new HashMap<>();

    private @Nullable FormatException damage;
    private long at;
    private long nameBytes;

    TarReader(String location, SeekableByteChannel channel, Prefetcher prefetcher, Warnings warnings) {
        this.location = location;
        this.channel = channel;
        this.prefetcher = prefetcher;
        this.warnings = warnings;
    }

    /**
     * Reads to the channel's end, since a zeroed header looks like the end-of-archive marker, and tars may be
     * concatenated.
     */
    Directory read() throws IOException {
        for (byte[] block = nextHeader(); block.length > 0; block = nextHeader()) {
            try {
                var header = new TarHeader(block);
                switch (header.type()) {
                    case 'L' -> extensions.put("path", upToNul(extension(header)));
                    case 'K' -> extensions.put("linkpath", upToNul(extension(header)));
                    case 'x', 'X' -> readKeywords(extension(header));
                    case 'g', 'V' -> extension(header);
                    default -> file(header, block);
                }
            } catch (FormatException e) {
                if (Unsupported.isPastLimit(e)) {
                    throw e;
                }
                damaged(e);
            }
        }
        if (damage != null) {
            if (entries.isEmpty()) {
                throw damage;
            }
            warnings.warnOfLoss(
                    location, Failures.without(location, damage) + "; files that can be salvaged: " + entries.size());
        }
        return new Directory(entries, Directory.Winner.LAST, channel);
    }

    /** The next valid header, after skipping zero blocks and damage; empty at the end. */
    private byte[] nextHeader() throws IOException {
        long zeroBlocks = 0;
        FormatException badHeader = null;
        while (true) {
            prefetcher.extendTo(at + TarHeader.SIZE);
            byte[] block = new ChannelSlice(channel, at, TarHeader.SIZE).readNBytes(TarHeader.SIZE);
            if (block.length == 0) {
                ended(zeroBlocks, badHeader);
                return block;
            }
            at += block.length;
            if (new TarHeader(block).isValid()) {
                if (badHeader != null) {
                    damaged(badHeader);
                } else if (zeroBlocks > 0) {
                    warnings.warn(
                            location,
                            "goes on after an end mark, at offset 0x" + Long.toHexString(at - TarHeader.SIZE)
                                    + "; it is read to its end");
                }
                return block;
            }
            if (badHeader == null && Arrays.equals(block, 0, block.length, ZEROS, 0, block.length)) {
                zeroBlocks++;
            } else if (badHeader == null) {
                badHeader = error(
                        block.length < TarHeader.SIZE
                                ? "is cut off (truncated)"
                                : "does not match its checksum (damaged)");
            }
        }
    }

    private void ended(long zeroBlocks, @Nullable FormatException badHeader) {
        if (badHeader != null && zeroBlocks < END_MARK_BLOCKS) {
            damaged(badHeader);
        } else if (badHeader != null) {
            warnings.warn(location, "has further bytes behind its end mark, which are ignored");
        } else if (!extensions.isEmpty()) {
            damaged(error("announces a file that does not follow (truncated)"));
        } else if (zeroBlocks == 0 && damage == null) {
            // Some programs leave the mark out.
            warnings.warn(location, "has no end mark, so it may have been cut off between two files");
        }
    }

    private void damaged(FormatException fault) {
        extensions.clear();
        if (damage == null) {
            damage = fault;
        }
    }

    private void file(TarHeader header, byte[] block) throws IOException {
        boolean moreMap = header.type() == 'S' && block[MORE_MAP_IN_HEADER] != 0;
        while (moreMap) {
            moreMap = block()[MORE_MAP_IN_BLOCK] != 0;
        }
        String name = name(extensions.getOrDefault("GNU.sparse.name", extensions.getOrDefault("path", header.name())));
        String link = extensions.getOrDefault("linkpath", header.linkName());
        boolean sparse = header.type() == 'S' || extensions.containsKey("sparse");
        String statedLength = extensions.get("size");
        long length = statedLength == null ? header.length() : requireNonNullElse(Longs.tryParse(statedLength), -1L);
        extensions.clear();

        long start = at;
        // Folders and hard links have no data here, whatever their size field says.
        skip("entry " + name, header.type() == '5' || header.type() == '1' ? 0 : length);
        if (header.type() == '5' || (length == 0 && (name.isEmpty() || name.endsWith("/")))) {
            return;
        }
        nameBytes += name.length() + link.length();
        Directory.requireHeap(location, entries.size() + 4 * nameBytes / Directory.HEAP_BYTES_PER_ENTRY);
        String entryLocation = location + ":" + name;
        Entry target = header.type() == '1' ? byName.get(name(link)) : null;
        Entry entry = target == null
                ? new Entry(
                        name,
                        length,
                        entryLocation,
                        content(entryLocation, sparse ? 'S' : header.type(), link, start, length))
                : target.copyAt(name, entryLocation);
        entries.add(entry);
        byName.put(name, entry);
    }

    private Entry.Content content(String entryLocation, char type, String link, long start, long length) {
        return () -> switch (type) {
            case '1', '2' -> throw Unsupported.of(entryLocation, "is a link to " + link + ", which is not followed");
            case '3', '4', '6', 'S' ->
                throw Unsupported.of(
                        entryLocation, "is a sparse file, a pipe or a device, which Quadkit does not read");
            default -> new ChannelSlice(channel, start, length);
        };
    }

    /** Parses pax records such as {@code "12 path=a/b\n"}, each of which begins with its own length. */
    private void readKeywords(String text) throws FormatException {
        for (int start = 0; start < text.length() && text.charAt(start) > ' '; ) {
            int space = text.indexOf(' ', start);
            int equals = text.indexOf('=', start);
            Integer length = space < 0 ? null : Ints.tryParse(text.substring(start, space));
            if (length == null || equals < space || length > text.length() - start || length < equals - start + 2) {
                throw error("has a malformed extension (damaged)");
            }
            String keyword = text.substring(space + 1, equals);
            if (keyword.startsWith("GNU.sparse.")) {
                extensions.put("sparse", "");
            }
            if (KEYWORDS.contains(keyword)) {
                extensions.put(keyword, text.substring(equals + 1, start + length - 1));
            }
            start += length;
        }
    }

    private String extension(TarHeader header) throws IOException {
        if (header.length() > MAX_EXTENSION_BYTES) {
            throw Unsupported.pastLimit(
                    location,
                    "the header before offset 0x" + Long.toHexString(at) + ": has a name or attributes of "
                            + header.length() + " bytes; the limit is " + MAX_EXTENSION_BYTES);
        }
        return new String(skip("extension", header.length()).readAllBytes(), ISO_8859_1);
    }

    private byte[] block() throws IOException {
        return skip("header", TarHeader.SIZE).readAllBytes();
    }

    /** Skips the next bytes and their padding, and returns a stream of them. */
    private InputStream skip(String part, long length) throws IOException {
        if (length < 0 || length > Long.MAX_VALUE / 2) {
            throw error("gives no usable length (damaged)");
        }
        long padded = (length + TarHeader.SIZE - 1) / TarHeader.SIZE * TarHeader.SIZE;
        prefetcher.extendTo(at + padded);
        long start = at;
        at += padded;
        return ChannelSlice.within(channel, location, part, start, length);
    }

    private FormatException error(String cause) {
        return new FormatException(location, "the header before offset 0x" + Long.toHexString(at), cause);
    }

    private static String upToNul(String text) {
        int end = text.indexOf('\0');
        return end < 0 ? text : text.substring(0, end);
    }

    private static String name(String stored) {
        return Names.decoded(stored.startsWith("./") ? stored.substring(2) : stored);
    }
}
