package org.quadkit.formats.archive.internal;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.io.output.CloseShieldOutputStream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.internal.IdLayout;

/** Writes archives. The same entries in the same order always give the same bytes. */
public enum ArchiveWriter {
    PAK,
    PK3,
    /** Quake's WAD. An entry's {@link Entry#lumpType} is kept. */
    WAD2,
    /** Half-Life's WAD. */
    WAD3;

    private static final LocalDateTime FIXED_TIME = LocalDateTime.of(2000, 1, 1, 12, 0);

    /** Refuses a name or a size that the format cannot hold, before anything is written. */
    public void check(List<Entry> entries, Warnings warnings) throws FormatException {
        long length = IdLayout.HEADER_SIZE;
        for (Entry entry : this == PK3 ? List.<Entry>of() : entries) {
            int nameLength = nameBytes(entry).length;
            String size = "the name '" + entry.name() + "' has " + nameLength + " bytes";
            if (nameLength > nameSize()) {
                throw new FormatException(entry.location(), size + ", but a " + this + " holds " + (nameSize() - 1));
            }
            if (nameLength == nameSize()) {
                warnings.warn(entry.location(), size + ", one more than the engines are sure to find in a " + this);
            }
            length += paddedSize(entry) + recordSize();
            if (length > Integer.MAX_VALUE) {
                throw new FormatException(entry.location(), "takes the " + this + " past its limit of 2 GiB");
            }
        }
    }

    /** Writes the entries in their order, duplicates included, and leaves {@code out} open. */
    public void write(List<Entry> entries, OutputStream out) throws IOException {
        check(entries, Warnings.IGNORE);
        if (this == PK3) {
            writeZip(entries, out);
            return;
        }
        int directoryStart = IdLayout.HEADER_SIZE
                + (int) entries.stream().mapToLong(this::paddedSize).sum();
        ByteBuffer header = ByteBuffer.allocate(IdLayout.HEADER_SIZE).order(LITTLE_ENDIAN);
        if (this == PAK) {
            header.put("PACK".getBytes(ISO_8859_1)).putInt(directoryStart).putInt(entries.size() * recordSize());
        } else {
            header.put(name().getBytes(ISO_8859_1)).putInt(entries.size()).putInt(directoryStart);
        }
        out.write(header.array());
        for (Entry entry : entries) {
            entry.copyTo(out);
            out.write(new byte[(int) (paddedSize(entry) - entry.size())]);
        }
        out.write(directory(entries));
    }

    private byte[] directory(List<Entry> entries) {
        ByteBuffer records = ByteBuffer.allocate(entries.size() * recordSize()).order(LITTLE_ENDIAN);
        int start = IdLayout.HEADER_SIZE;
        for (Entry entry : entries) {
            byte[] name = Arrays.copyOf(nameBytes(entry), nameSize());
            int size = (int) entry.size();
            if (this == PAK) {
                records.put(name).putInt(start).putInt(size);
            } else {
                // The type's three high bytes are the compression flag and padding.
                records.putInt(start)
                        .putInt(size)
                        .putInt(size)
                        .putInt(entry.lumpType().orElse(0))
                        .put(name);
            }
            start += (int) paddedSize(entry);
        }
        return records.array();
    }

    private static void writeZip(List<Entry> entries, OutputStream out) throws IOException {
        // A ZIP holds the local time, so this gives the same bytes in every zone.
        long time = FIXED_TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli();
        try (var zip = new ZipArchiveOutputStream(CloseShieldOutputStream.wrap(out))) {
            for (Entry entry : entries) {
                var zipEntry = new ZipArchiveEntry(entry.name());
                zipEntry.setTime(time);
                zipEntry.setSize(entry.size());
                zip.putArchiveEntry(zipEntry);
                entry.copyTo(zip);
                zip.closeArchiveEntry();
            }
        }
    }

    /** Engines read a WAD's lumps in place, so those are aligned to four bytes. */
    private long paddedSize(Entry entry) {
        return this == PAK ? entry.size() : (entry.size() + 3) & ~3L;
    }

    private int nameSize() {
        return this == PAK ? IdLayout.PAK_NAME_SIZE : IdLayout.WAD_NAME_SIZE;
    }

    private int recordSize() {
        return this == PAK ? IdLayout.PAK_RECORD_SIZE : IdLayout.WAD_RECORD_SIZE;
    }

    /** Latin-1, which is how names are read, or UTF-8 if the name does not fit that. */
    private static byte[] nameBytes(Entry entry) {
        return entry.name().getBytes(ISO_8859_1.newEncoder().canEncode(entry.name()) ? ISO_8859_1 : UTF_8);
    }
}
