package org.quadkit.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.internal.Unsupported;

class SevenZipTest extends ArchiveFileContract {
    @Override
    Path write(String... files) throws IOException {
        return TestArchives.sevenZip(dir.resolve("a.7z"), files);
    }

    @Test
    void unpacksEachFileOnceInWhateverOrderTheyAreRead() throws IOException {
        Path file = write("a", "one", "b", "two", "c", "six");
        try (Archive archive = ArchiveReaders.open("a.7z", Files.newByteChannel(file), new Budget(9), null)) {
            assertThat(List.of("c", "a", "b", "c", "a"))
                    .map(name -> TestArchives.text(archive.find(name).orElseThrow()))
                    .containsExactly("six", "one", "two", "six", "one");
        }
    }

    @Test
    void stopsAtTheLimitOfUnpackedSize() throws IOException {
        try (Archive archive =
                ArchiveReaders.open("a.7z", Files.newByteChannel(write("a", "one", "b", "two")), new Budget(5), null)) {
            assertThatThrownBy(archive.find("b").orElseThrow()::read)
                    .hasMessageStartingWith("a.7z:b: unpacking it passes the limit of 5");
            assertThat(archive.find("a").orElseThrow().read()).hasSize(3);
        }
    }

    @Test
    void everyFileOfABlockWithAnUnknownMethodIsUnsupported() throws IOException {
        // Two files in one solid block of PPMd, as 7-Zip packs them.
        byte[] ppmd = Base64.getDecoder()
                .decode("N3q8ryccAASNCvqwDAAAAAAAAABGAAAAAAAAACVCb70AbwIplkaXC6UMDgABBAYAAQkMAAcLAQABIwMEAQUGAAAB"
                        + "AAwIAAgNAgkECgGfqBf4dAgXlgAABQIRCQBhAAAAYgAAABUKAQAggKSBIICkgQAA");

        try (Archive archive = Archive.open("a.7z", ppmd)) {
            assertThat(archive.entries())
                    .hasSize(2)
                    .allSatisfy(entry -> assertThatThrownBy(entry::read)
                            .hasMessageContaining("unsupported method")
                            .matches(e -> Unsupported.is((FormatException) e)));
        }
    }
}
