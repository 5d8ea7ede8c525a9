package org.quadkit.formats.archive;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds a ZIP's files by their local headers alone, where its central directory does not lead to them. */
final class ZipSalvage {
    private static final int DESCRIPTOR = 0x08074b50;
    private static final int DESCRIPTOR_SIZE = 12;
    private static final int ZIP64_DESCRIPTOR_SIZE = 20;

    /** Every signature starts with "PK". */
    private static final int ANY_SIGNATURE = 0xffff;

    private final String location;
    private final SeekableByteChannel channel;
    private final SignatureSearch headers;
    private final SignatureSearch signatures;

    /** A file that was found; {@code data} is null if it is cut off. */
    record Found(ZipHeader header, @Nullable ZipData data) {}

    ZipSalvage(String location, SeekableByteChannel channel) {
        this.location = location;
        this.channel = channel;
        headers = new SignatureSearch(channel, ZipHeader.LOCAL);
        signatures = new SignatureSearch(channel, ZipHeader.LOCAL, ANY_SIGNATURE);
    }

    /** The files in {@code [from, to)}. One that does not end there is the last, since the rest is its data. */
    List<Found> between(long from, long to) throws IOException {
        List<Found> files = new ArrayList<>();
        for (ZipHeader header = nextHeader(from, to); header != null; ) {
            ZipData data = header.data().hasDescriptor() ? findDataDescriptor(header, to) : header.data();
            if (data == null || data.packedSize() < 0 || data.packedSize() > to - header.dataStart()) {
                files.add(new Found(header, null));
                break;
            }
            files.add(new Found(header, data));
            Directory.requireHeap(location, files.size());
            header = nextHeader(header.dataStart() + data.packedSize(), to);
        }
        return files;
    }

    @Nullable
    ZipHeader nextHeader(long from, long to) throws IOException {
        long last = to - ZipHeader.LOCAL_SIZE;
        for (long at = headers.next(from, last); at >= 0; at = headers.next(at + 1, last)) {
            ZipHeader header = ZipHeader.local(channel, at);
            if (header != null && header.isPlausible()) {
                return header;
            }
        }
        return null;
    }

    /**
     * A data descriptor is recognised by a compressed size equal to its distance from the data's start. Its signature
     * is optional.
     */
    private @Nullable ZipData findDataDescriptor(ZipHeader header, long to) throws IOException {
        long start = header.dataStart();
        for (long at = signatures.next(start, to + 1); at >= 0; at = signatures.next(at + 1, to + 1)) {
            boolean hasSignature =
                    ChannelSlice.bytes(channel, at, Integer.BYTES).getInt() == DESCRIPTOR;
            long end = hasSignature ? at : at - DESCRIPTOR_SIZE;
            ByteBuffer fields =
                    ChannelSlice.bytes(channel, hasSignature ? at + Integer.BYTES : end, ZIP64_DESCRIPTOR_SIZE);
            if (end >= start && fields.limit() >= DESCRIPTOR_SIZE && fields.getInt(4) == (int) (end - start)) {
                // In ZIP64 the upper half of the packed size stands where the size would.
                boolean isZip64 =
                        fields.getInt(8) == 0 && fields.getInt(0) != 0 && fields.limit() == ZIP64_DESCRIPTOR_SIZE;
                long size = isZip64 ? fields.getLong(12) : Integer.toUnsignedLong(fields.getInt(8));
                return header.data().withSizes(fields.getInt(0), end - start, size);
            }
        }
        return null;
    }
}
