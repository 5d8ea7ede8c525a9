package org.quadkit.formats.internal;

import org.quadkit.formats.FormatException;

/**
 * Refuses what the heap could never hold, before it is allocated. Only the maximum heap size counts, not what is free,
 * so that the outcome is deterministic.
 */
public final class Heap {

    /**
     * The fraction of the heap that one file may use: in a generational collector, the old generation is two thirds of
     * it.
     */
    private static final double USABLE = 0.6;

    private static final String TOO_LARGE = " is too large for a heap of ";
    private static final long SIZE = Runtime.getRuntime().maxMemory();

    private Heap() {}

    /** The most bytes that reading one file may take. */
    public static long room() {
        return (long) (SIZE * USABLE);
    }

    /** The most bytes that a scene may take. It is more than {@link #room}, since no part of it is one huge array. */
    public static long roomForSmallObjects() {
        return SIZE / 4 * 3;
    }

    /** {@code what} is the thing that takes the bytes, such as "a picture of 64x64". */
    public static void require(String file, String what, long bytes) throws FormatException {
        if (bytes > room()) {
            throw refusal(file, what, bytes);
        }
    }

    public static FormatException refusal(String file, String what, long bytes) {
        // Some collectors report a ninth less than they were given.
        long megabytes = (long) (bytes / USABLE * 9 / 8) / (1 << 20) + 1;
        return Unsupported.pastLimit(
                file,
                what + TOO_LARGE + (SIZE >> 20) + " MB; allow more, as in QUADKIT_JAVA_OPTS=-Xmx" + megabytes + "m");
    }

    /** Whether a message holds a {@link #refusal}. */
    public static boolean isRefusal(String message) {
        return message.contains(TOO_LARGE);
    }
}
