package org.quadkit.formats.archive;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class FolderTest extends ArchiveContract {
    @Override
    Path write(String... files) throws IOException {
        return TestArchives.folder(dir.resolve("id1"), files);
    }

    @Test
    void searchesFoldersThatDifferOnlyInCase() throws IOException {
        try (Archive archive = open("MAPS/a", "", "maps/b", "")) {
            assertThat(archive.find("maps/a")).isPresent();
            assertThat(archive.find("maps/b")).isPresent();
        }
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void followsLinksButNotInCircles() throws IOException {
        Path folder = write("maps/a", "");
        Files.createSymbolicLink(folder.resolve("maps/loop"), folder);
        Files.createSymbolicLink(folder.resolve("broken"), dir.resolve("nothing"));
        Files.createSymbolicLink(folder.resolve("textures"), TestArchives.folder(dir.resolve("art"), "b", ""));

        try (Archive archive = Archive.open(folder)) {
            assertThat(archive.entries()).map(Entry::name).containsExactly("maps/a", "textures/b");
        }
    }
}
