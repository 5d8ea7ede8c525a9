package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes archives for tests. Their files are given as name, content, name, content, a character a byte. */
public final class TestArchives {
    private TestArchives() {}

    public static Path pak(Path file, String... files) throws IOException {
        int count = files.length / 2;
        var data = new ByteArrayOutputStream();
        ByteBuffer directory = ByteBuffer.allocate(64 * count).order(LITTLE_ENDIAN);
        for (int i = 0; i < files.length; i += 2) {
            directory.put(Arrays.copyOf(files[i].getBytes(ISO_8859_1), 56));
            directory.putInt(12 + data.size()).putInt(files[i + 1].length());
            data.write(files[i + 1].getBytes(ISO_8859_1));
        }
        ByteBuffer pak = ByteBuffer.allocate(12 + data.size() + 64 * count).order(LITTLE_ENDIAN);
        pak.put("PACK".getBytes(ISO_8859_1)).putInt(12 + data.size()).putInt(64 * count);
        return write(file, pak.put(data.toByteArray()).put(directory.array()).array());
    }

    public static Path zip(Path file, String... files) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipArchiveOutputStream(bytes)) {
            for (int i = 0; i < files.length; i += 2) {
                zip.putArchiveEntry(new ZipArchiveEntry(files[i]));
                zip.write(files[i + 1].getBytes(ISO_8859_1));
                zip.closeArchiveEntry();
            }
        }
        return write(file, bytes.toByteArray());
    }

    public static Path folder(Path folder, String... files) throws IOException {
        Files.createDirectories(folder);
        for (int i = 0; i < files.length; i += 2) {
            write(folder.resolve(files[i]), files[i + 1].getBytes(ISO_8859_1));
        }
        return folder;
    }

    public static String text(Entry entry) throws IOException {
        return new String(entry.read(), ISO_8859_1);
    }

    private static Path write(Path file, byte[] content) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, content);
    }
}
