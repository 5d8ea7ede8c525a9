package org.quadkit.converters.internal.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;

class InstallFoldersTest {
    @ParameterizedTest
    @CsvSource({".q3a,baseq3", ".openarena,baseoa", "Library/Application Support/Quake3,baseq3"})
    void aUsersFolderLiesOverTheInstalledGame(String user, String base, @TempDir Path home) throws IOException {
        Path installed = Files.createDirectories(home.resolve("Games/arena").resolve(base));
        try (var zip = new ZipOutputStream(Files.newOutputStream(installed.resolve("pak0.pk3")))) {
            zip.putNextEntry(new ZipEntry("wall.tga"));
        }
        Path installedMod = Files.createDirectories(installed.resolveSibling("mod"));
        Path own = Files.createDirectories(home.resolve(user).resolve(base).resolve("maps"))
                .getParent();
        Path mod = Files.createDirectories(own.resolveSibling("mod"));

        assertThat(GameFolders.below(mod)).containsExactly(installedMod, own, installed);
        assertThat(GameFolders.below(installed)).isEmpty();
        try (SearchPath files = Layout.of(own, Warnings.IGNORE).files()) {
            assertThat(files.find("wall.tga")).isPresent();
        }
    }
}
