package org.quadkit.formats.archive;

import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.SizeLimits;
import org.quadkit.formats.internal.Unsupported;

/** What one archive and all those inside it may still unpack to temporary files. */
final class Budget {
    private static final long MAX_BYTES = 4L << 30;

    /** A small pack of flat pictures and silence may shrink by any amount. */
    private static final long FREE_BYTES = 256L << 20;

    /** Large packs shrink by a factor of two to ten, and bombs by a thousand or more. */
    private static final int MAX_GROWTH = 50;

    private final long limit;
    private long spent;

    Budget(long limit) {
        this.limit = limit;
    }

    /** For an archive of this many bytes. */
    static Budget of(long packedBytes) {
        return new Budget(Math.min(MAX_BYTES, FREE_BYTES + MAX_GROWTH * Math.min(MAX_BYTES, packedBytes)));
    }

    /** Files may overlap, or be read in place, and so need no budget. Reading them all must still come to an end. */
    static void checkTotal(Archive archive, long packedBytes) throws FormatException {
        long total = archive.entries().stream()
                .mapToLong(Entry::size)
                .filter(size -> size > 0 && size <= SizeLimits.FILE_BYTES)
                .sum();
        long most = MAX_BYTES + MAX_GROWTH * packedBytes;
        if (total > most) {
            throw Unsupported.pastLimit(
                    archive.location(),
                    "its files claim " + total + " bytes in all; the limit for an archive of its size is " + most);
        }
    }

    /** Refuses at once what says that it will not fit. */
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
