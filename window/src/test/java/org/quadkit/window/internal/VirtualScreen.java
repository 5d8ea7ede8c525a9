package org.quadkit.window.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.quadkit.formats.RealData;

/** An X server of a test's own, whose pixels can be read and which takes made-up input. */
final class VirtualScreen implements AutoCloseable {
    private final Process server;
    private final Path pixels;
    private final String display;

    VirtualScreen(Path folder, int depth) throws IOException {
        RealData.require(isInstalled("Xvfb") && isInstalled("xdotool"), "Xvfb and xdotool are needed");
        String options = "Xvfb -displayfd 1 -nolisten tcp -noreset -screen 0 640x480x" + depth + " -fbdir .";
        server = new ProcessBuilder(options.split(" "))
                .directory(folder.toFile())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        pixels = folder.resolve("Xvfb_screen0");
        String number = server.inputReader(UTF_8).readLine();
        assertThat(number).as("the display that Xvfb opened").isNotNull();
        display = ":" + number;
    }

    static boolean isInstalled(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv().getOrDefault("PATH", ""))
                .anyMatch(folder -> new File(folder, program).canExecute());
    }

    /** The value for {@code DISPLAY}. */
    String display() {
        return display;
    }

    /** Runs xdotool with these words, and gives what it printed. */
    String xdotool(String words) throws IOException {
        var command = new ArrayList<>(List.of("xdotool"));
        command.addAll(List.of(words.split(" ")));
        var builder = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.DISCARD);
        builder.environment().put("DISPLAY", display);
        return new String(builder.start().getInputStream().readAllBytes(), UTF_8).strip();
    }

    void setLayout(String layout) throws IOException {
        RealData.require(isInstalled("setxkbmap"), "setxkbmap is needed");
        Process tool = new ProcessBuilder("setxkbmap", "-display", display, layout).start();
        assertThat(tool.onExit().join().exitValue()).isZero();
    }

    /** The screen's top left corner, in rows of 24-bit or 16-bit pixels. */
    int[] read(int width, int height) throws IOException {
        // An XWD file: a big-endian header, a table of 12-byte colours, and rows of pixels.
        ByteBuffer file = ByteBuffer.wrap(Files.readAllBytes(pixels));
        int first = file.getInt(0) + 12 * file.getInt(76);
        int pixelBytes = file.getInt(44) / 8;
        int rowBytes = file.getInt(48);
        file.order(ByteOrder.nativeOrder());
        var corner = new int[width * height];
        for (int pixel = 0; pixel < corner.length; pixel++) {
            int at = first + pixel / width * rowBytes + pixel % width * pixelBytes;
            corner[pixel] = pixelBytes == 2 ? file.getChar(at) : file.getInt(at) & 0xffffff;
        }
        return corner;
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }
}
