package org.quadkit.formats.archive;

import java.io.Closeable;
import java.util.List;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Heap;

/**
 * What the reader of a format finds in an archive.
 *
 * @param file closed with the archive
 */
record Directory(List<Entry> entries, Winner winner, Closeable file) {
    /** An estimate that includes an entry's names and its slots in the lookup tables. */
    static final int HEAP_BYTES_PER_ENTRY = 1024;

    /** Which of two entries of the same name counts. */
    enum Winner {
        FIRST,
        LAST
    }

    /** Call before making the entries, or as they grow. */
    static void requireHeap(String location, long entries) throws FormatException {
        Heap.require(location, "its list of files", entries * HEAP_BYTES_PER_ENTRY);
    }
}
