package org.quadkit.formats.archive;

import com.google.common.primitives.Ints;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.internal.Heap;

/** Decompresses concatenated gzip, bzip2 or xz streams, and stops at the first bytes that do not start another. */
final class CompressedStreams extends InputStream {
    private static final int SIGNATURE_SIZE = 6;

    /** The byte with which XMODEM pads its last block. Tape blocks, and xz itself, are padded with zeros. */
    private static final int END_OF_TEXT = 0x1a;

    private final FileKind kind;
    private final BufferedInputStream packed;
    private InputStream current;
    private boolean hasEnded;
    private boolean hasTrailingData;

    CompressedStreams(FileKind kind, InputStream packed) throws IOException {
        this.kind = kind;
        this.packed = new BufferedInputStream(packed);
        current = single(kind, this.packed);
    }

    /** The content of one stream, after which {@code packed} stands at that stream's end. */
    static InputStream single(FileKind kind, BufferedInputStream packed) throws IOException {
        String method = switch (kind) {
            case GZIP -> CompressorStreamFactory.GZIP;
            case BZIP2 -> CompressorStreamFactory.BZIP2;
            default -> CompressorStreamFactory.XZ;
        };
        return new CompressorStreamFactory(false, Ints.saturatedCast(Heap.room() >> 10))
                .createCompressorInputStream(method, packed);
    }

    /** Whether something other than padding followed the last stream. Known once all has been read. */
    boolean hasTrailingData() {
        return hasTrailingData;
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        while (!hasEnded) {
            int count = length == 0 ? 0 : current.read(into, offset, length);
            if (count >= 0) {
                return count;
            }
            startNextStream();
        }
        return -1;
    }

    private void startNextStream() throws IOException {
        int next;
        do {
            packed.mark(SIGNATURE_SIZE);
            next = packed.read();
        } while (next == 0 || next == END_OF_TEXT);
        packed.reset();
        byte[] signature = packed.readNBytes(SIGNATURE_SIZE);
        packed.reset();
        if (FileKind.of(signature) == kind) {
            current = single(kind, packed);
        } else {
            hasEnded = true;
            hasTrailingData = next >= 0;
        }
    }

    @Override
    public void close() throws IOException {
        current.close();
    }
}
