package org.quadkit.formats.archive;

import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.google.common.primitives.Bytes;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.commons.compress.archivers.zip.Zip64Mode;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadkit.formats.FileKind;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.internal.Unsupported;

/** What is kept of an odd or damaged archive, and what is said of it. */
class SalvageTest implements Warnings {
    private static final String[] FILES = {"a.txt", "one", "b.txt", "two two", "c.txt", "three"};
    private static final Map<String, String> WHOLE = Map.of("a.txt", "one", "b.txt", "two two", "c.txt", "three");
    private static final byte[] PROGRAM = Arrays.copyOf(bytes("MZ PK\3\4 7z\u00bc\u00af'\u001c Rar!"), 700);

    @TempDir
    Path dir;

    private final List<String> warnings = new ArrayList<>();
    private final List<String> losses = new ArrayList<>();

    @Override
    public void warn(String file, String message) {
        warnings.add(message);
    }

    @Override
    public void warnOfLoss(String file, String message) {
        losses.add(file.replace(dir.toString(), "").substring(1) + ": " + message);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aBrokenDirectoryRecordCostsNoFile(boolean withDescriptors) throws IOException {
        byte[] zip = withDescriptors ? zip() : storedZip(FILES);
        zip[indexOf(zip, "PK\1\2", 2)] ^= 1;

        assertThat(read(zip)).isEqualTo(WHOLE);
        assertThat(losses).singleElement().asString().startsWith("x: its central directory has no record at offset");
        assertThatThrownBy(() -> Archive.open("x", zip)).hasMessageContaining("central directory");
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCutOffZipKeepsItsWholeFiles(boolean withDescriptors) throws IOException {
        byte[] zip = withDescriptors ? zip() : storedZip(FILES);

        assertThat(read(Arrays.copyOf(zip, indexOf(zip, "c.txt", 1) + 7)))
                .containsOnly(entry("a.txt", "one"), entry("b.txt", "two two"));
        assertThat(losses)
                .containsExactly(
                        "x: it has no central directory at its end (truncated or damaged); files that can be salvaged: 2",
                        "x:c.txt: is cut off (truncated or damaged)");
    }

    @Test
    void aZipCutOffBehindAStoredZipIsNotTakenForThatOne() throws IOException {
        String inner = new String(storedZip("inner.txt", "in"), ISO_8859_1);
        byte[] outer = storedZip("a.txt", "one", "b.pk3", inner, "c.txt", "three");

        assertThat(read(Arrays.copyOf(outer, indexOf(outer, "c.txt", 1) - 30))).containsOnlyKeys("a.txt", "b.pk3");
        assertThat(losses).singleElement().asString().contains("no central directory");
    }

    @Test
    void ofTwoHeadersThatDisagreeTheOneThatFitsTheDataCounts() throws IOException {
        for (String header : List.of("PK\1\2", "PK\3\4")) {
            byte[] zip = storedZip(FILES);
            zip[indexOf(zip, header, 2) + (header.equals("PK\1\2") ? 24 : 22)] ^= 1;
            losses.clear();

            assertThat(read(zip)).isEqualTo(WHOLE);
            assertThat(losses).singleElement().asString().startsWith("x:b.txt: its local header and the central");
        }
    }

    @Test
    void aNameThatDiffersBetweenTheHeadersIsDamage() throws IOException {
        byte[] zip = zip();
        zip[indexOf(zip, "b.txt", 2)] = 'f';

        assertThat(read(zip)).containsEntry("f.txt", "two two");
        assertThat(losses).containsExactly("x:f.txt: its local header calls it b.txt (damaged)");
    }

    @Test
    void aNameInTheCodePagesOfDosAndWindowsIsNoDamage() throws IOException {
        byte[] zip = zip();
        zip[indexOf(zip, "b.txt", 2)] = (byte) 0x82;
        zip[indexOf(zip, "b.txt", 1)] = (byte) 0xe9;

        assertThat(read(zip)).containsEntry("\u00e9.txt", "two two");
        assertThat(losses).isEmpty();
    }

    @Test
    void aFileThatTheDirectoryDoesNotListIsNamed() throws IOException {
        byte[] stray = storedZip("gone.txt", "deleted");

        assertThat(read(Bytes.concat(Arrays.copyOf(stray, indexOf(stray, "PK\1\2", 1)), zip())))
                .isEqualTo(WHOLE);
        assertThat(warnings).singleElement().asString().endsWith("left out: gone.txt");
    }

    @Test
    void readsZip64AndAComment() throws IOException {
        Path file = dir.resolve("wide.zip");
        try (var zip = new ZipArchiveOutputStream(file)) {
            zip.setUseZip64(Zip64Mode.Always);
            zip.setComment("PK\5\6 " + "long ".repeat(500));
            zip.putArchiveEntry(new ZipArchiveEntry("a.txt"));
            zip.write(bytes("one"));
            zip.closeArchiveEntry();
        }

        assertThat(read(Bytes.concat(PROGRAM, Files.readAllBytes(file)))).containsExactly(entry("a.txt", "one"));
        assertThat(losses).isEmpty();
    }

    @Test
    void opensWhatLiesBehindAProgramOrAnyPrefix() throws IOException {
        byte[] sevenZip = Files.readAllBytes(TestArchives.sevenZip(dir.resolve("a.7z"), FILES));
        for (byte[] file : List.of(
                Bytes.concat(PROGRAM, zip()),
                Bytes.concat(bytes("HTTP/1.0 200 OK\r\n\r\n"), zip(), new byte[100]),
                Bytes.concat(PROGRAM, sevenZip))) {
            assertThat(read(file)).isEqualTo(WHOLE);
            assertThat(Entry.of("x", dir.resolve("x")).kind().family()).isEqualTo(FileKind.Family.ARCHIVE);
        }
        assertThat(losses).isEmpty();
        assertThat(warnings).isEmpty();
    }

    @Test
    void aCutOffSelfExtractorIsSalvagedAndAMereProgramIsNoArchive() throws IOException {
        byte[] zip = zip();

        assertThat(read(Bytes.concat(PROGRAM, Arrays.copyOf(zip, indexOf(zip, "PK\1\2", 1)))))
                .isEqualTo(WHOLE);
        assertThat(losses).hasSize(1);
        assertThatThrownBy(() -> read(PROGRAM)).hasMessageContaining("no file that Quadkit knows");
    }

    @Test
    void theFirstPartOfASplitZipIsUnsupported() {
        assertThatThrownBy(() -> read(Bytes.concat(bytes("PK\7\10"), Arrays.copyOf(zip(), 60))))
                .hasMessageEndingWith("in several files, which is unsupported");
    }

    @Test
    void aSelfExtractingRarIsUnsupported() {
        assertThatThrownBy(() -> read(Bytes.concat(PROGRAM, bytes("Rar!\u001a\7\0xxs\0\0\r\0\0\0\0\0\0\0"))))
                .isInstanceOfSatisfying(
                        FormatException.class,
                        e -> assertThat(Unsupported.is(e)).isTrue())
                .hasMessageContaining("RAR");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void readsPaddedAndJoinedStreams(String method) throws IOException {
        byte[] tar = tar(FILES);
        byte[] first = compress(method, Arrays.copyOf(tar, 1500));
        byte[] second = compress(method, Arrays.copyOfRange(tar, 1500, tar.length));

        assertThat(read(Bytes.concat(first, second, new byte[9001]))).isEqualTo(WHOLE);
        assertThat(warnings).isEmpty();
        assertThat(read(Bytes.concat(first, second, bytes("</html>")))).isEqualTo(WHOLE);
        assertThat(warnings).singleElement().asString().contains("further bytes");
        assertThat(losses).isEmpty();
    }

    @Test
    void aCutOffCompressedTarKeepsItsFirstFiles() throws IOException {
        byte[] noise = new byte[200_000];
        new Random(1).nextBytes(noise);
        byte[] packed = compress("gz", tar("a.txt", "one", "big", new String(noise, ISO_8859_1)));

        assertThat(read(Arrays.copyOf(packed, 100_000))).containsExactly(entry("a.txt", "one"));
        assertThat(losses).anyMatch(loss -> loss.contains("entry big"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 512})
    void aTarGoesOnBehindADamagedOrZeroedHeader(int zeroedBytes) throws IOException {
        byte[] tar = tar(FILES);
        int header = indexOf(tar, "./b.txt", 1);
        Arrays.fill(tar, header, header + zeroedBytes, (byte) 0);

        assertThat(read(tar)).containsOnlyKeys("a.txt", "c.txt");
        assertThat(losses).singleElement().asString().contains("does not match its checksum");
    }

    @Test
    void aTarWithNoEndMarkMayHaveBeenCutOff() throws IOException {
        byte[] tar = tar(FILES);

        assertThat(read(Arrays.copyOf(tar, indexOf(tar, "./c.txt", 1)))).containsOnlyKeys("a.txt", "b.txt");
        assertThat(warnings).singleElement().asString().contains("no end mark");
    }

    @Test
    void anOddPakDirectoryIsRoundedDown() throws IOException {
        byte[] pak = Bytes.concat(pak(), new byte[4]);
        ByteBuffer.wrap(pak).order(LITTLE_ENDIAN).putInt(8, 3 * 64 + 4);

        assertThat(read(pak)).isEqualTo(WHOLE);
        assertThat(warnings).singleElement().asString().contains("196 bytes are no multiple of 64");
        assertThat(losses).isEmpty();
    }

    @Test
    void aPakWithHalfItsDirectoryKeepsThoseEntries() throws IOException {
        byte[] pak = pak();

        assertThat(read(Arrays.copyOf(pak, pak.length - 10))).containsOnlyKeys("a.txt", "b.txt");
        assertThat(losses).singleElement().asString().endsWith("2 of 3 entries are left");
    }

    @Test
    void aCountThatIsTooLowIsNoticed() throws IOException {
        byte[] pak = pak();
        ByteBuffer.wrap(pak).order(LITTLE_ENDIAN).putInt(8, 2 * 64);
        byte[] wad = Files.readAllBytes(TestArchives.wad(dir.resolve("a.wad"), 68, FILES));
        wad[4] = 2;

        assertThat(read(pak)).isEqualTo(read(wad)).hasSize(2);
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("goes on with c.txt"));
    }

    @Test
    void anEntryOutsideItsPakIsALossAtOnce() throws IOException {
        byte[] pak = pak();
        pak[pak.length - 2] = 1;

        assertThat(read(pak)).containsOnlyKeys("a.txt", "b.txt");
        assertThat(losses).singleElement().asString().startsWith("x:c.txt: its data");
    }

    @Test
    void aNamelessEntryGetsAWarning() throws IOException {
        read(Files.readAllBytes(TestArchives.wad(dir.resolve("a.wad"), 68, "a", "one", "", "two")));

        assertThat(warnings).containsExactly("entry 2 has no name, so no game can load it");
    }

    /** The files that can be read. */
    private Map<String, String> read(byte[] content) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (Archive archive = Archive.open(Files.write(dir.resolve("x"), content), this)) {
            for (Entry file : archive.entries()) {
                try {
                    files.put(file.name(), TestArchives.text(file));
                } catch (FormatException e) {
                    assertThat(losses).anyMatch(e.getMessage()::endsWith);
                }
            }
        }
        return files;
    }

    private byte[] zip() throws IOException {
        return Files.readAllBytes(TestArchives.zip(dir.resolve("a.zip"), FILES));
    }

    private byte[] pak() throws IOException {
        return Files.readAllBytes(TestArchives.pak(dir.resolve("a.pak"), FILES));
    }

    private byte[] tar(String... files) throws IOException {
        return Files.readAllBytes(TestArchives.tar(dir.resolve("a.tar"), files));
    }

    /** With sizes and checksums in the local headers. */
    private static byte[] storedZip(String... files) throws IOException {
        var out = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(out)) {
            for (int i = 0; i < files.length; i += 2) {
                var checksum = new CRC32();
                checksum.update(bytes(files[i + 1]));
                var file = new ZipEntry(files[i]);
                file.setMethod(ZipEntry.STORED);
                file.setSize(files[i + 1].length());
                file.setCrc(checksum.getValue());
                zip.putNextEntry(file);
                zip.write(bytes(files[i + 1]));
            }
        }
        return out.toByteArray();
    }

    private static byte[] compress(String method, byte[] content) throws IOException {
        var packed = new ByteArrayOutputStream();
        try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(method, packed)) {
            out.write(content);
        }
        return packed.toByteArray();
    }

    private static int indexOf(byte[] content, String text, int occurrence) {
        int at = -1;
        for (int i = 0; i < occurrence; i++) {
            at = new String(content, ISO_8859_1).indexOf(text, at + 1);
        }
        return at;
    }

    private static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }
}
