package org.quadkit.converters.internal.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.quake.QuakeMapBuilder;

class FolderStackTest {
    @TempDir
    Path install;

    @Test
    void aHalfLifeModIsSearchedWithItsCompanionsAndItsFallback() throws IOException {
        List<String> order = List.of("cz_addon", "cz_hd", "cz", "cz_downloads", "cs_hd", "cs", "valve_hd", "valve");
        for (String name : order) {
            Files.createDirectory(install.resolve(name));
        }
        Files.createDirectory(install.resolve("other"));
        Files.writeString(install.resolve("cz/liblist.gam"), "game \"x\"\r\nfallback_dir \"CS\"\r\n");

        assertThat(FolderStack.of(install.resolve("cz"), Warnings.IGNORE).all())
                .map(GameFolders::name)
                .isEqualTo(order);
        assertThat(FolderStack.of(install.resolve("cz_downloads"), Warnings.IGNORE)
                        .all())
                .map(GameFolders::name)
                .containsExactly("cz_downloads", "cz_addon", "cz_hd", "cz", "cs_hd", "cs", "valve_hd", "valve");
    }

    @Test
    void onlyInHalfLifeDoesALooseFileBeatAPak() throws IOException {
        byte[] pak = QuakeMapBuilder.pack("PACK", 15, 64, "old", Arrays.copyOf("a.txt".getBytes(UTF_8), 56), 12, 3);
        for (String game : List.of("valve", "id1")) {
            Path folder = Files.createDirectory(install.resolve(game));
            Files.write(folder.resolve("pak0.pak"), pak);
            Files.writeString(folder.resolve("a.txt"), "new");

            try (SearchPath files = Layout.of(folder, Warnings.IGNORE).files()) {
                assertThat(files.find("a.txt").orElseThrow().read())
                        .asString(UTF_8)
                        .isEqualTo(game.equals("valve") ? "new" : "old");
            }
        }
    }
}
