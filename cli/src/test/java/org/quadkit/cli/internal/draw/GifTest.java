package org.quadkit.cli.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.base.Splitter;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.cli.Fixtures;
import org.quadkit.cli.Run;

class GifTest {
    @TempDir
    Path dir;

    private record Film(List<int[]> frames, List<Integer> delays) {
        static Film read(Path file) throws IOException {
            var film = new Film(new ArrayList<>(), new ArrayList<>());
            ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
            try (ImageInputStream in = ImageIO.createImageInputStream(file.toFile())) {
                reader.setInput(in);
                for (int i = 0; i < reader.getNumImages(true); i++) {
                    film.frames.add(pixels(reader.read(i)));
                    var root = (IIOMetadataNode) reader.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
                    var control = (IIOMetadataNode)
                            root.getElementsByTagName("GraphicControlExtension").item(0);
                    film.delays.add(Integer.parseInt(control.getAttribute("delayTime")));
                }
            }
            return film;
        }
    }

    private static int[] pixels(BufferedImage image) {
        return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
    }

    private Run render(Path source, String words, String name) {
        List<Object> args = new ArrayList<>(List.of("render", source, "--size", "61x47", "-o", dir.resolve(name)));
        args.addAll(Splitter.on(' ').splitToList(words));
        return Run.of(args.toArray());
    }

    private int[] single(Path source, String words) throws IOException {
        assertThat(render(source, words, "one.png").exitCode()).isZero();
        return pixels(ImageIO.read(dir.resolve("one.png").toFile()));
    }

    private Path model() throws IOException {
        return Files.write(dir.resolve("a.mdl"), Fixtures.mdl(0, Fixtures.skinGroup(225, 245)));
    }

    @Test
    void eachFrameOfAMapIsThePictureOfItsTime() throws IOException {
        assertThat(render(Run.DEMO, "--frames 2 --fps 2 --time 1", "a.gif").exitCode())
                .isZero();

        List<int[]> frames = Film.read(dir.resolve("a.gif")).frames();
        assertThat(frames).hasSize(2);
        assertThat(frames.get(1)).isEqualTo(single(Run.DEMO, "--time 1.5")).isNotEqualTo(frames.get(0));
    }

    @ParameterizedTest
    @CsvSource({"--color quad", "--color rgb332", "--exposure 1"})
    void eachFrameOfAModelIsThePictureOfItsTime(String option) throws IOException {
        assertThat(render(model(), option + " --frames 2 --fps 2", "a.GIF").exitCode())
                .isZero();

        List<int[]> frames = Film.read(dir.resolve("a.GIF")).frames();
        assertThat(frames).containsExactly(single(model(), option), single(model(), option + " --time 0.5"));
        assertThat(frames.get(0)).isNotEqualTo(frames.get(1));
    }

    @Test
    void loopsAndKeepsTimeAtARateThatHundredthsCannotHold() throws IOException {
        render(model(), "--frames 3 --fps 30", "a.gif");

        assertThat(Film.read(dir.resolve("a.gif")).delays()).containsExactly(3, 4, 3);
        assertThat(Files.readString(dir.resolve("a.gif"), StandardCharsets.ISO_8859_1))
                .containsOnlyOnce("NETSCAPE2.0\3\1\0\0");
    }

    @ParameterizedTest
    @CsvSource({
        "--frames 2, a.png, must end in .gif",
        "--time 0, a.gif, needs --frames",
        "--fps 10, a.png, needs --frames",
        "--frames 0, a.gif, from 1 to 100000",
        "--frames 2 --fps 0, a.gif, from 0.01 to 50",
        "--frames 2 --fps 60, a.gif, from 0.01 to 50",
        "--frames 2 --color rgb888, a.gif, 256 colours",
        "--frames 2 --mode heat, a.gif, 256 colours",
        "--frames 2 --show lights, a.gif, 256 colours",
        "--frames 2 --split lightmap, a.gif, 256 colours"
    })
    void refusesWhatAGifCannotHold(String words, String name, String reason) {
        Run run = render(Run.DEMO, words, name);

        assertThat(run.exitCode()).isEqualTo(2);
        assertThat(run.err()).contains(reason);
        assertThat(dir).isEmptyDirectory();
    }
}
