package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.apache.commons.compress.archivers.sevenz.SevenZArchiveEntry;
import org.apache.commons.compress.archivers.sevenz.SevenZMethod;
import org.apache.commons.compress.archivers.sevenz.SevenZMethodConfiguration;
import org.apache.commons.compress.archivers.sevenz.SevenZOutputFile;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveOutputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.quadkit.formats.internal.access.ArchiveAccess;

/** Writes archives for tests. Their files are given as name, content, name, content, a character a byte. */
public final class TestArchives {
    private TestArchives() {}

    /** An archive in memory, in the map's order. */
    public static Archive of(String location, Map<String, byte[]> files) {
        List<Entry> entries = new ArrayList<>();
        files.forEach((name, content) ->
                entries.add(Entry.of(location + ":" + name, content).renamed(name)));
        return ArchiveAccess.view(Archive.of(location, List.of()), entries);
    }

    /** Each archive's entry of this name: the winner, then those that it hides. */
    public static List<Entry> findAll(SearchPath path, String name) {
        return path.archives().stream()
                .flatMap(archive -> archive.find(name).stream())
                .toList();
    }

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

    /** Every lump has the same type. */
    public static Path wad(Path file, int type, String... files) throws IOException {
        var data = new ByteArrayOutputStream();
        ByteBuffer directory = ByteBuffer.allocate(16 * files.length).order(LITTLE_ENDIAN);
        for (int i = 0; i < files.length; i += 2) {
            int size = files[i + 1].length();
            directory
                    .putInt(12 + data.size())
                    .putInt(size)
                    .putInt(size)
                    .putInt(type)
                    .put(Arrays.copyOf(files[i].getBytes(ISO_8859_1), 16));
            data.write(files[i + 1].getBytes(ISO_8859_1));
        }
        ByteBuffer header = ByteBuffer.allocate(12).order(LITTLE_ENDIAN);
        header.put((type == 67 ? "WAD3" : "WAD2").getBytes(ISO_8859_1))
                .putInt(files.length / 2)
                .putInt(12 + data.size());
        return write(file, Bytes.concat(header.array(), data.toByteArray(), directory.array()));
    }

    public static Path sevenZip(Path file, String... files) throws IOException {
        try (var out = new SevenZOutputFile(file.toFile())) {
            // The smallest dictionary, which is quick to set up for each file.
            out.setContentMethods(List.of(new SevenZMethodConfiguration(SevenZMethod.LZMA2, 4096)));
            for (int i = 0; i < files.length; i += 2) {
                var entry = new SevenZArchiveEntry();
                entry.setName(files[i]);
                out.putArchiveEntry(entry);
                out.write(files[i + 1].getBytes(ISO_8859_1));
                out.closeArchiveEntry();
            }
        }
        return file;
    }

    public static Path tar(Path file, String... files) throws IOException {
        try (var out = new TarArchiveOutputStream(Files.newOutputStream(file), "UTF-8")) {
            out.setLongFileMode(TarArchiveOutputStream.LONGFILE_POSIX);
            var top = new TarArchiveEntry("./");
            out.putArchiveEntry(top);
            out.closeArchiveEntry();
            for (int i = 0; i < files.length; i += 2) {
                var entry = new TarArchiveEntry("./" + files[i]);
                entry.setSize(files[i + 1].length());
                out.putArchiveEntry(entry);
                out.write(files[i + 1].getBytes(ISO_8859_1));
                out.closeArchiveEntry();
            }
        }
        return file;
    }

    /** A file's bytes as the content of an entry. */
    public static String text(Path file) throws IOException {
        return Files.readString(file, ISO_8859_1);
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
