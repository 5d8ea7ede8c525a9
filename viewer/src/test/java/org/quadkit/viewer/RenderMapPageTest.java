package org.quadkit.viewer;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.formats.PageExample;
import org.quadkit.formats.RealData;

/** Runs the example on docs/library.md that draws a map, with the JVM options that the page gives. */
class RenderMapPageTest {
    @Test
    void drawsTheDemoMap(@TempDir Path dir) throws Exception {
        Path png = dir.resolve("demo.png");
        String demo = RealData.root().resolve("testdata/demo.pk3").toString();

        List<String> printed =
                PageExample.compile("RenderMap", dir).run(optionsOnThePage(), demo, "demo", png.toString());

        assertThat(printed).isEmpty();
        BufferedImage picture = ImageIO.read(png.toFile());
        assertThat(picture.getType()).isEqualTo(BufferedImage.TYPE_BYTE_INDEXED);
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(1280, 720);
        assertThat(Arrays.stream(picture.getRGB(0, 0, 1280, 720, null, 0, 1280))
                        .distinct()
                        .count())
                .isGreaterThan(100);
    }

    @Test
    void givesTheOptionsOfTheLauncher() throws IOException {
        String launcher = Files.readString(RealData.root().resolve("cli/src/dist/bin/quadkit"));

        assertThat(launcher).contains(optionsOnThePage());
    }

    private static List<String> optionsOnThePage() throws IOException {
        return Splitter.on(CharMatcher.whitespace())
                .omitEmptyStrings()
                .splitToList(PageExample.blockWith("-XX:LoopUnrollLimit"));
    }
}
