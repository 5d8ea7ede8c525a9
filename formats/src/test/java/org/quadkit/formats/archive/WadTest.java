package org.quadkit.formats.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.formats.FormatException;

class WadTest extends ArchiveContract {
    @Override
    Path write(String... files) throws IOException {
        return TestArchives.wad(dir.resolve("a.wad"), 67, files);
    }

    @Test
    void theFirstDuplicateWinsAndKeepsItsTypeAndANameEndsAtItsNulOrItsField() throws IOException {
        try (Archive archive = open("a\0junk", "first", "A", "last", "sixteen_letters_", "")) {
            assertThat(archive.entries()).map(Entry::name).containsExactly("a", "A", "sixteen_letters_");
            assertThat(TestArchives.text(archive.find("A").orElseThrow())).isEqualTo("first");
            assertThat(archive.find("a").orElseThrow().lumpType()).hasValue(67);
        }
    }

    @Test
    void namesTheFileWhereverItIsCutOff() throws IOException {
        byte[] whole = Files.readAllBytes(write("sky1", "blue"));
        assertThat(IntStream.range(0, whole.length))
                .allSatisfy(length -> assertThatThrownBy(() -> Archive.open("cut.wad", Arrays.copyOf(whole, length)))
                        .isInstanceOf(FormatException.class)
                        .hasMessageStartingWith("cut.wad: "));
    }

    @Test
    void saysThatADoomWadIsOne() {
        assertThatThrownBy(() -> Archive.open("doom.wad", "PWAD........".getBytes(ISO_8859_1)))
                .hasMessageContaining("a Doom WAD");
    }
}
