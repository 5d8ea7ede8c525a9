package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.archive.TestArchives.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipTest extends ArchiveFileContract {
    @Override
    Path write(String... files) throws IOException {
        return TestArchives.zip(dir.resolve("pak0.pk3"), files);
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

    @ParameterizedTest
    @CsvSource({"16, 0, does not match its checksum", "8, 1, is encrypted", "10, 93, ZIP method 93", "27, 127, limit"})
    void saysWhyAnEntryCannotBeRead(int directoryField, byte value, String cause) throws IOException {
        byte[] zip = Files.readAllBytes(write("a", "content"));
        zip[new String(zip, ISO_8859_1).indexOf("PK\1\2") + directoryField] = value;

        try (Archive archive = Archive.open("x.pk3", zip)) {
            assertThatThrownBy(archive.find("a").orElseThrow()::read)
                    .hasMessageStartingWith("x.pk3:a: ")
                    .hasMessageContaining(cause);
        }
    }
}
