package org.quadkit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.archive.Archive;

class ShortOfMemoryTest {
    @TempDir
    Path dir;

    @Test
    void aPackThatLacksAPictureForWantOfMemoryIsMadeAgain() throws IOException {
        Path textures = Files.createDirectories(dir.resolve("game/textures"));
        ImageIO.write(
                new BufferedImage(8, 8, BufferedImage.TYPE_BYTE_GRAY),
                "png",
                textures.resolve("small.png").toFile());
        ImageIO.write(
                new BufferedImage(5000, 5000, BufferedImage.TYPE_BYTE_GRAY),
                "png",
                textures.resolve("large.png").toFile());
        Object[] command = {"convert", dir.resolve("game"), "-o", dir.resolve("game.qpk"), "--json"};

        try (var jvm = new SmallHeap(dir)) {
            assertThat(jvm.run(command).run().err())
                    .contains("large.png: a picture of 5000x5000 is too large for a heap");
            try (Archive zip = Archive.open(dir.resolve("game.qpk"))) {
                assertThat(new String(zip.find("manifest.json").orElseThrow().read(), UTF_8))
                        .contains("\"lackedMemory\": true");
            }
            assertThat(jvm.run(command).run().out()).contains("\"status\": \"converted\"");
        }
    }
}
