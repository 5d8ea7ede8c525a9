package org.quadkit.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadkit.formats.archive.TestArchives.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.quadkit.formats.FormatException;

/** What every archive that is a single file does besides. */
abstract class ArchiveFileContract extends ArchiveContract {
    @Test
    void listsEntriesInStoredOrderWithDuplicates() throws IOException {
        try (Archive archive = open("b", "", "a", "", "B", "")) {
            assertThat(archive.entries()).map(Entry::name).containsExactly("b", "a", "B");
        }
    }

    @Test
    void isKnownByContentNotByName() throws IOException {
        try (Archive archive = Archive.open(Files.move(write("a", "one"), dir.resolve("misnamed.txt")))) {
            assertThat(text(archive.find("a").orElseThrow())).isEqualTo("one");
        }
    }

    @Test
    void prefersTheLiteralNameToTheResolvedOne() throws IOException {
        try (Archive archive = open("ctank/skin", "plain", "tank/../ctank/skin", "literal")) {
            assertThat(text(archive.find("tank/../ctank/skin").orElseThrow())).isEqualTo("literal");
            assertThat(text(archive.find("ctank/skin").orElseThrow())).isEqualTo("plain");
        }
    }

    @Test
    void namesTheFileWhereverItIsCutOff() throws IOException {
        byte[] whole = Files.readAllBytes(write("sky1", "x".repeat(64)));
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> Archive.open("cut.bin", cut))
                    .isInstanceOf(FormatException.class)
                    .hasMessageStartingWith("cut.bin: ");
        }
    }

    @Test
    void anyDamagedByteIsHarmlessOrAnErrorThatNamesTheFile() throws IOException {
        Path file = write("sky1", "x".repeat(64), "sky2", "y");
        int errors = 0;
        for (int at = 0; at < Files.size(file); at++) {
            byte[] damaged = Files.readAllBytes(file);
            damaged[at] ^= (byte) 0xff;
            try (Archive archive = Archive.open("bad.bin", damaged)) {
                for (Entry entry : archive.entries()) {
                    assertThat(entry.read()).hasSize((int) entry.size());
                }
            } catch (FormatException e) {
                assertThat(e).hasMessageStartingWith("bad.bin");
                errors++;
            }
        }
        assertThat(errors).isPositive();
    }
}
