package org.quadkit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.image.Image;
import org.quadkit.formats.image.Images;

/** The frame that {@code render} drew, in true colour, with no effect that a game's own engine lacks. */
public record RenderedFrame(Image image) {
    /** Renders {@code source} to a file in {@code dir}, with the options given as words. */
    public static RenderedFrame of(Path dir, Path source, String words) throws IOException {
        Path file = dir.resolve("shot.png");
        Files.deleteIfExists(file);
        Run run = Run.of(Stream.of(
                        Stream.<Object>of("render", source),
                        Splitter.on(' ')
                                .omitEmptyStrings()
                                .splitToStream(words
                                        + " --size 64x64 --color rgb888 --scalar --no-effect all --effect trilinear"),
                        Stream.of("-o", file))
                .flatMap(part -> part)
                .toArray());
        assertThat(run.exitCode()).as(run.err()).isZero();
        return new RenderedFrame(Images.read("shot.png", Files.readAllBytes(file), Warnings.IGNORE));
    }

    int middle() {
        return at(32, 32);
    }

    public int at(int x, int y) {
        return image.argb(x, y) & 0xffffff;
    }

    /** Whether no channel is more than 3 off. */
    static boolean isNear(int rgb, int wanted) {
        return IntStream.of(0, 8, 16)
                .allMatch(shift -> Math.abs(((rgb >> shift) & 0xff) - ((wanted >> shift) & 0xff)) <= 3);
    }

    void assertMiddle(int wanted) {
        assertThat(isNear(middle(), wanted))
                .as("%06x is near %06x", middle(), wanted)
                .isTrue();
    }
}
