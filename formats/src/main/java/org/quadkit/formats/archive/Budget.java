package org.quadkit.formats.archive;

import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.Unsupported;

/** A guard against decompression bombs: how many bytes an archive and those nested in it may still unpack to disk. */
final class Budget {
    private static final long MAX_BYTES = 4L << 30;

    /** Allowed whatever the ratio, since a small pack of flat pictures and silence may compress by any amount. */
    private static final long BASE_ALLOWANCE = 256L << 20;

    /** Real packs compress by a factor of two to ten, and bombs by a thousand or more. */
    private static final int MAX_COMPRESSION_RATIO = 50;

    private final long limit;
    private long spent;

    Budget(long limit) {
        this.limit = limit;
    }

    /** For an archive of this many bytes. */
    static Budget of(long packedBytes) {
        return new Budget(
                Math.min(MAX_BYTES, BASE_ALLOWANCE + MAX_COMPRESSION_RATIO * Math.min(MAX_BYTES, packedBytes)));
    }

    /**
     * Limits the total declared size. Entries that overlap or are read in place use no budget, but reading them all
     * must still take bounded time.
     */
    static void checkTotal(Archive archive, long packedBytes) throws FormatException {
        long total = archive.entries().stream()
                .mapToLong(Entry::size)
                .filter(size -> size > 0 && size <= SizeLimits.FILE_BYTES)
                .sum();
        long max = MAX_BYTES + MAX_COMPRESSION_RATIO * packedBytes;
        if (total > max) {
            throw Unsupported.pastLimit(
                    archive.location(),
                    "its files claim " + total + " bytes in all; the limit for an archive of its size is " + max);
        }
    }

    /** Fails early if a declared size exceeds what is left of the budget. */
    synchronized void requireRoom(String location, long bytes) throws FormatException {
        if (bytes > limit - spent) {
            throw Unsupported.pastLimit(
                    location, "unpacking it passes the limit of " + limit + " bytes for a download of this size");
        }
    }

    synchronized void spend(String location, int bytes) throws FormatException {
        requireRoom(location, bytes);
        spent += bytes;
    }
}
