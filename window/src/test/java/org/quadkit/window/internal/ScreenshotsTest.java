package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.viewer.Frame;

class ScreenshotsTest {
    private final Frame frame = new Frame(5, 3);

    @TempDir
    Path folder;

    @Test
    void takesTheFirstFreeNumberAndLeavesOtherFilesAlone() throws IOException {
        Path taken = Files.writeString(folder.resolve("quadkit-e1m1-001.png"), "mine");

        Path saved = new Screenshots(folder, "maps/e1m1.BSP").save(frame);

        assertThat(saved).isEqualTo(folder.resolve("quadkit-e1m1-002.png"));
        assertThat(ImageIO.read(saved.toFile()).getWidth()).isEqualTo(5);
        assertThat(taken).hasContent("mine");
    }

    @Test
    void makesTheFolderAndAPlainNameOfAnyMapName() throws IOException {
        assertThat(new Screenshots(folder.resolve("new"), "..\\../a:%s*").save(frame))
                .isEqualTo(folder.resolve("new/quadkit-a__s_-001.png"));
    }

    @Test
    void namesTheFolderThatCannotBeWritten() throws IOException {
        Path file = Files.createFile(folder.resolve("file"));

        assertThatThrownBy(() -> new Screenshots(file, "e1m1").save(frame))
                .hasMessage(file + ": cannot save a screenshot: not a folder");
    }
}
