package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.archive.TestArchives.text;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Bytes;
import com.google.common.primitives.Ints;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Unsupported;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.LZMAOutputStream;
import org.tukaani.xz.XZOutputStream;

class ZipTest extends ArchiveFileContract {
    @Override
    Path write(String... files) throws IOException {
        return TestArchives.zip(dir.resolve("pak0.pk3"), files);
    }

    @Test
    void readsAnEntryCompressedByXz() throws IOException {
        var packed = new ByteArrayOutputStream();
        try (var out = new XZOutputStream(packed, new LZMA2Options(0))) {
            out.write('x');
        }
        try (Archive archive = Archive.open("a.zip", oldZip("a", 95, "x", packed.toByteArray()))) {
            assertThat(archive.entries().get(0).read()).containsExactly('x');
        }
    }

    @Test
    void readsALargeEntryWholeAndOpensItAsAnArchive() throws IOException {
        String content = "0123456789".repeat(1_700_001);
        String pak = TestArchives.text(TestArchives.pak(dir.resolve("a.pak"), "a", content));
        try (Archive outer = Archive.open(write("a.pak", pak));
                Archive inner = Archive.open(outer.entries().get(0))) {
            assertThat(inner.entries().get(0).read()).asString(ISO_8859_1).hasSameHashCodeAs(content);
        }
    }

    @Test
    void theLastDuplicateWins() throws IOException {
        try (Archive archive = open("a", "first", "A", "last")) {
            assertThat(text(archive.find("a").orElseThrow())).isEqualTo("last");
        }
    }

    @Test
    void foldersAreNoEntries() throws IOException {
        try (Archive archive = open("maps/", "", "maps/a", "")) {
            assertThat(archive.entries()).map(Entry::name).containsExactly("maps/a");
        }
    }

    @Test
    void findsAUtf8NameByTheBytesThatAMapHolds() throws IOException {
        try (Archive archive = open("café.tga", "")) {
            assertThat(archive.find(new String("café.tga".getBytes(UTF_8), ISO_8859_1)))
                    .isPresent();
        }
    }

    @Test
    void anOldNameIsInTheCodePageOfDosAndIsFoundByItsBytesToo() throws IOException {
        try (Archive archive = Archive.open("old.zip", oldZip("CAF\u0090.TXT", 0, "x", new byte[] {'x'}))) {
            assertThat(archive.entries()).map(Entry::name).containsExactly("CAFÉ.TXT");
            assertThat(archive.find("caf\u0090.txt")).isPresent();
        }
    }

    @Test
    void readsAShrunkEntry() throws IOException {
        // Codes of nine bits: a, b, and the first that the table learns, which is "ab".
        byte[] codes = Ints.toByteArray(Integer.reverseBytes('a' | 'b' << 9 | 257 << 18));
        try (Archive archive = Archive.open("old.zip", oldZip("a", 1, "abab", codes))) {
            assertThat(text(archive.entries().get(0))).isEqualTo("abab");
        }
    }

    @Test
    void readsAnImplodedEntry() throws IOException {
        // Two trees of 64 codes of six bits, then two literals, each after a set bit.
        byte[] tree = {3, (byte) 0xf5, (byte) 0xf5, (byte) 0xf5, (byte) 0xf5};
        byte[] literals = Ints.toByteArray(Integer.reverseBytes(1 | 'h' << 1 | 1 << 9 | 'i' << 10));
        try (Archive archive = Archive.open("old.zip", oldZip("a", 6, "hi", Bytes.concat(tree, tree, literals)))) {
            assertThat(text(archive.entries().get(0))).isEqualTo("hi");
        }
    }

    private static byte[] oldZip(String name, int method, String content, byte[] packed) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipArchiveOutputStream(bytes)) {
            zip.setEncoding(ISO_8859_1.name());
            var entry = new ZipArchiveEntry(name);
            entry.setMethod(method);
            entry.setSize(content.length());
            entry.setCompressedSize(packed.length);
            entry.setCrc(Hashing.crc32().hashString(content, ISO_8859_1).padToLong());
            zip.addRawArchiveEntry(entry, new ByteArrayInputStream(packed));
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @CsvSource({
        "16, 0, does not match its checksum, false",
        "8, 1, is encrypted, true",
        "10, 93, ZIP method 93, true",
        "27, 127, limit, false"
    })
    void saysWhyAnEntryCannotBeRead(int directoryField, byte value, String cause, boolean isUnsupported)
            throws IOException {
        byte[] zip = oldZip("a", 0, "content", "content".getBytes(ISO_8859_1));
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + directoryField] = value;
        // The local header has the same fields, but one version less.
        zip[directoryField - 2] = value;

        try (Archive archive = Archive.open("x.pk3", zip)) {
            assertThatThrownBy(archive.find("a").orElseThrow()::read)
                    .hasMessageStartingWith("x.pk3:a: ")
                    .hasMessageContaining(cause)
                    .matches(e -> Unsupported.is((FormatException) e) == isUnsupported);
        }
    }

    @Test
    void readsAnEntryCompressedByLzma() throws IOException {
        var packed = new ByteArrayOutputStream();
        var options = new LZMA2Options(0);
        try (var out = new LZMAOutputStream(packed, options, true)) {
            packed.write(new byte[] {9, 20, 5, 0, (byte) out.getProps(), 0, 0, 4, 0});
            out.write("abab".getBytes(ISO_8859_1));
        }
        byte[] data = packed.toByteArray();
        try (Archive archive = Archive.open("a.zip", oldZip("a", 14, "abab", data))) {
            assertThat(text(archive.entries().get(0))).isEqualTo("abab");
        }
    }
}
