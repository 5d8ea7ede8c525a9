package org.quadkit.converters.internal.pack;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.archive.Archive;
import org.quadkit.formats.archive.Entry;

/** Follows the references between a pack's files, for one scene. Thread-safe. */
final class PackInput {
    private final Archive zip;
    /** A small pack can name one large blob any number of times. */
    private final AtomicLong room = new AtomicLong(Runtime.getRuntime().maxMemory() / 4 * 3);

    PackInput(Archive zip) {
        this.zip = zip;
    }

    Entry entry(Node reference) throws FormatException {
        Optional<Entry> entry = zip.find(reference.text());
        reference.require(entry.isPresent(), "the pack has no file " + reference.text());
        return entry.orElseThrow();
    }

    Node json(Node reference) throws FormatException {
        return Node.parse(entry(reference).location(), bytes(reference));
    }

    ArrayIn array(Node reference) throws FormatException {
        return new ArrayIn(entry(reference).location(), bytes(reference));
    }

    PackedPicture picture(Node reference) throws FormatException {
        return new PackedPicture(entry(reference).location(), bytes(reference));
    }

    byte[] bytes(Node reference) throws FormatException {
        Entry entry = entry(reference);
        reserve(Math.max(0, entry.size()));
        return entry.read();
    }

    /** Call before allocating. */
    void reserve(long bytes) throws FormatException {
        if (room.addAndGet(-Math.min(bytes, Integer.MAX_VALUE)) < 0) {
            throw new FormatException(zip.location(), "the scene needs more memory than Java's heap has (see -Xmx)");
        }
    }
}
