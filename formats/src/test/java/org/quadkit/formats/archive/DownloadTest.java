package org.quadkit.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.quadkit.formats.archive.TestArchives.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DownloadTest {
    private final List<String> warnings = new ArrayList<>();

    @TempDir
    Path dir;

    @Test
    void archivesInASubfolderRankAsInAGameFolderAndTheReadmeStays() throws IOException {
        Path zip = TestArchives.zip(
                dir.resolve("a.zip"),
                "Mod v1/pak2.pak",
                pak("from", "two"),
                "Mod v1/PAK10.PAK",
                pak("from", "ten"),
                "Mod v1/z.pk3",
                zip("maps/a.bsp", "", "from", "pk3"),
                "Mod v1/from",
                "loose",
                "Mod v1/readme.txt",
                "hello",
                "id1/pak0.pak",
                pak("from", "base"),
                "from",
                "top",
                "__MACOSX/Mod v1/._pak2.pak",
                "attributes");
        try (SearchPath files = open(zip)) {
            assertThat(TestArchives.findAll(files, "from"))
                    .map(TestArchives::text)
                    .containsExactly("pk3", "ten", "two", "loose", "base", "top");
            assertThat(files.find("readme.txt")).isPresent().isEqualTo(files.find("mod v1/readme.txt"));
            assertThat(files.find("maps/a.bsp").orElseThrow().location()).isEqualTo(zip + ":Mod v1/z.pk3:maps/a.bsp");
            assertThat(warnings).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"''", "mod/", "a/b/", "maps/mod/"})
    void looseFilesAreNamedFromTheirGameFolder(String root) throws IOException {
        Path file = TestArchives.sevenZip(
                dir.resolve("a.7z"),
                root + "maps/a.bsp",
                "",
                root + "maps/a.lit",
                "",
                root + "maps/src.zip",
                zip("a.map", ""));
        try (SearchPath files = open(file)) {
            assertThat(files.entries()).map(Entry::name).containsExactlyInAnyOrder("maps/a.bsp", "maps/a.lit", "a.map");
            assertThat(files.find("maps/a.lit").orElseThrow().storedName()).isEqualTo(root + "maps/a.lit");
        }
    }

    @Test
    void aWellMadePk3IsReadAsTheEngineReadsIt() throws IOException {
        try (SearchPath files = open(TestArchives.zip(
                dir.resolve("a.pk3"), "maps/a.bsp", "", "src/textures/b", "", "c.zip", zip("d", "")))) {
            assertThat(files.entries()).map(Entry::name).containsExactly("maps/a.bsp", "src/textures/b", "c.zip");
        }
    }

    @Test
    void anArchiveThatIsDamagedOrTooDeepStaysAFile() throws IOException {
        String nest = zip("core", "");
        for (int level = 0; level < Download.MAX_LEVELS; level++) {
            nest = zip("in.zip", nest);
        }
        try (SearchPath files = open(TestArchives.zip(dir.resolve("a.zip"), "in.zip", nest, "bad.pak", "PACK"))) {
            assertThat(files.entries()).map(Entry::name).containsExactly("in.zip", "bad.pak");
            assertThat(warnings).hasSize(2).anyMatch(warning -> warning.contains("more than 4 archives deep"));
        }
    }

    @Test
    void allInnerArchivesShareOneLimitOfUnpackedSize() throws IOException {
        String pak = pak("a", "x".repeat(1000));
        Path file = TestArchives.zip(dir.resolve("a.zip"), "pak0.pak", pak, "pak1.pak", pak);
        try (Archive zip = ArchiveReaders.open("a.zip", Files.newByteChannel(file), new Budget(1500), null)) {
            List<Archive> mounted = Download.mount(zip, (name, message) -> warnings.add(message));
            mounted.forEach(Archive::close);

            assertThat(mounted).hasSize(2);
            assertThat(warnings).singleElement().asString().contains("limit of 1500 bytes");
        }
    }

    private SearchPath open(Path file) throws IOException {
        return SearchPath.open(file, (name, message) -> warnings.add(message));
    }

    private String pak(String... files) throws IOException {
        return text(TestArchives.pak(dir.resolve("inner"), files));
    }

    private String zip(String... files) throws IOException {
        return text(TestArchives.zip(dir.resolve("inner"), files));
    }
}
