package org.quadkit.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.archive.TestArchives.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class PakTest extends ArchiveFileContract {
    @Override
    Path write(String... files) throws IOException {
        return TestArchives.pak(dir.resolve("pak0.pak"), files);
    }

    @Test
    void theFirstDuplicateWins() throws IOException {
        try (Archive archive = open("a", "first", "A", "last")) {
            assertThat(text(archive.find("a").orElseThrow())).isEqualTo("first");
        }
    }

    @Test
    void aNameEndsAtItsNulOrItsField() throws IOException {
        try (Archive archive = open("a\0junk", "", "n".repeat(56), "")) {
            assertThat(archive.entries()).map(Entry::name).containsExactly("a", "n".repeat(56));
        }
    }

    @Test
    void anEntryOutsideTheFileCostsOnlyItself() throws IOException {
        byte[] pak = Files.readAllBytes(write("good", "1", "bad", "2"));
        pak[pak.length - 2] = 1;

        try (Archive archive = Archive.open("pak0.pak", pak)) {
            assertThat(text(archive.find("good").orElseThrow())).isEqualTo("1");
            assertThatThrownBy(archive.find("bad").orElseThrow()::read)
                    .hasMessageStartingWith("pak0.pak:bad: its data, offset 0xd: needs 65537 bytes");
        }
    }
}
