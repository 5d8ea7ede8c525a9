package org.quadkit.window.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadkit.formats.RealData;

/** Drives the real window from outside, in a JVM of its own. The time limit only ends a hang. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WindowTest {
    @TempDir
    Path folder;

    private VirtualScreen screen;
    private Process viewer;
    private Process compositor;
    private String window;
    private List<String> arguments = List.of();

    @AfterEach
    void endProcesses() {
        if (viewer != null) {
            viewer.destroyForcibly();
        }
        if (compositor != null) {
            compositor.destroy();
            compositor.onExit().join();
        }
        if (screen != null) {
            screen.close();
        }
    }

    @Test
    void keysAndMouseMoveThePictureWhichFillsAResizedWindowUntilEscape() throws Exception {
        openRoom(24);
        assertScreenIsScreenshot(320, 200);

        int[] atStart = screen.read(320, 200);
        screen.xdotool("keydown w");
        await("W moves the picture", () -> differsFrom(atStart));
        screen.xdotool("keyup w key r");
        await("R brings the first picture back", () -> Arrays.equals(screen.read(320, 200), atStart));
        await(
                "the mouse turns the view",
                () -> screen.xdotool("mousemove_relative 40 0").isEmpty() && differsFrom(atStart));

        screen.xdotool("key Tab key f");
        await("the title tells of flight", () -> title().equals("Quadkit - room - flying"));
        screen.xdotool("windowsize " + window + " 501 333");
        await(
                "the new corner is drawn",
                () -> Arrays.stream(screen.read(501, 333)).skip(501 * 332 + 480).anyMatch(rgb -> rgb != 0));
        assertScreenIsScreenshot(501, 333);

        screen.xdotool("key Escape");
        assertThat(viewer.waitFor()).isZero();
        assertThat(folder.resolve("shots").toFile().list())
                .containsOnly("quadkit-room-001.png", "quadkit-room-002.png");
    }

    @Test
    void aMapIsFoundByTypingAndAnotherByTheMouse() throws Exception {
        arguments = List.of("games");
        openWindow(24, "Games");

        screen.xdotool("key Return");
        awaitTitle("game");
        screen.xdotool("key h a l x BackSpace Return");
        awaitTitle("hall - walking");
        screen.xdotool("key k");
        assertThat(viewer.inputReader(UTF_8).readLine()).startsWith("hall 320x200");

        screen.xdotool("key F2");
        awaitTitle("game");
        screen.xdotool("mousemove 100 " + Rooms.FIRST_ROW + " click 1");
        awaitTitle("room - walking");
    }

    @Test
    void a16BitScreenShowsTheSameColours() throws Exception {
        openRoom(16);
        int[] expected = Arrays.stream(screenshot(320, 200))
                .map(rgb -> (rgb >> 8 & 0xf800) | (rgb >> 5 & 0x7e0) | (rgb >> 3 & 0x1f))
                .toArray();

        await("the screen shows the screenshot", () -> Arrays.equals(screen.read(320, 200), expected));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "us | W A S D M , . [ ] - = 1 0",
                "fr | Z Q S D , ; : accent $ ) = 1 0",
                "de | W A S D M , . ü + ß accent 1 0",
                "ru | W A S D M , . [ ] - = 1 0"
            })
    void keysAreNamedAsTheLayoutLabelsThem(String layout, String keys) throws Exception {
        screen = new VirtualScreen(folder, 24);
        screen.setLayout(layout);
        start(Map.of("DISPLAY", screen.display()), "-DprintKeys=true");

        assertThat(viewer.inputReader(UTF_8).readLine()).isEqualTo(keys);
    }

    @Test
    void whereWaylandHasNoFramebufferX11IsTried() throws Exception {
        RealData.require(VirtualScreen.isInstalled("weston"), "weston is needed");
        var weston = new ProcessBuilder("weston", "--backend=headless-backend.so", "--socket=wayland", "--no-config")
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("weston.log").toFile());
        weston.environment().put("XDG_RUNTIME_DIR", folder.toString());
        compositor = weston.start();
        while (!Files.exists(folder.resolve("wayland"))) {
            assertThat(compositor.isAlive()).as("weston runs").isTrue();
            Thread.sleep(100);
        }
        // The last one leaves SDL as it is without OpenGL and Vulkan.
        var environment = new HashMap<>(Map.of(
                "XDG_RUNTIME_DIR", folder.toString(),
                "WAYLAND_DISPLAY", "wayland",
                "SDL_FRAMEBUFFER_ACCELERATION", "0"));
        start(environment);
        assertRefusal("Wayland has no framebuffer");

        // SDL itself prefers X11 to a compositor as old as this one may be, so Wayland is put first.
        screen = new VirtualScreen(folder, 24);
        environment.put("DISPLAY", screen.display());
        start(environment, "-DwaylandFirst=true");
        awaitWindow("room - walking");
    }

    @Test
    void saysSoWithoutADisplay() throws Exception {
        start(Map.of());
        assertRefusal("there is no display");

        start(Map.of("SDL_VIDEO_DRIVER", "offscreen"));
        assertRefusal("no display answers (SDL has only its offscreen driver)");
    }

    @Test
    void saysSoWhenTheNativesDoNotLoad() throws Exception {
        start(Map.of("SDL_VIDEO_DRIVER", "offscreen"), "-Dorg.lwjgl.sdl.libname=absent");
        assertRefusal("the SDL library for Linux on " + System.getProperty("os.arch") + " does not load");
    }

    private void assertRefusal(String reason) throws Exception {
        assertThat(viewer.inputReader(UTF_8).lines())
                .singleElement()
                .asString()
                .startsWith("cannot show a window: " + reason);
        assertThat(viewer.waitFor()).isEqualTo(StillRoom.NO_WINDOW);
    }

    private void start(Map<String, String> environment, String... flags) throws IOException {
        var command =
                new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java", "-Djava.awt.headless=true"));
        command.addAll(List.of(flags));
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), StillRoom.class.getName()));
        command.addAll(arguments);
        var builder = new ProcessBuilder(command)
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().keySet().removeAll(List.of("DISPLAY", "WAYLAND_DISPLAY", "SDL_VIDEO_DRIVER"));
        builder.environment().putAll(environment);
        viewer = builder.start();
    }

    /** With no overlay, once the first notice has gone. */
    private void openRoom(int depth) throws Exception {
        openWindow(depth, "room - walking");
        screen.xdotool("key i");
    }

    private void awaitTitle(String where) throws Exception {
        await("the title tells of " + where, () -> title().equals("Quadkit - " + where));
    }

    private void openWindow(int depth, String where) throws Exception {
        screen = new VirtualScreen(folder, depth);
        start(Map.of("DISPLAY", screen.display()));
        awaitWindow(where);
    }

    private void awaitWindow(String where) throws Exception {
        await("frames are drawn", () -> {
            window = screen.xdotool("search --onlyvisible --class Quadkit");
            return !window.isEmpty() && title().equals("Quadkit - " + where);
        });
        // There is no window manager to do this.
        screen.xdotool("windowmove " + window + " 0 0 windowfocus --sync " + window);
    }

    private String title() throws IOException {
        return screen.xdotool("getwindowname " + window);
    }

    private int[] screenshot(int width, int height) throws IOException {
        screen.xdotool("key F12");
        BufferedImage image = ImageIO.read(new File(viewer.inputReader(UTF_8).readLine()));
        assertThat(List.of(image.getWidth(), image.getHeight())).containsExactly(width, height);
        int[] pixels = Arrays.stream(image.getRGB(0, 0, width, height, null, 0, width))
                .map(argb -> argb & 0xffffff)
                .toArray();
        assertThat(Arrays.stream(pixels).distinct().count()).as("colours").isGreaterThan(20);
        return pixels;
    }

    private void assertScreenIsScreenshot(int width, int height) throws Exception {
        int[] expected = screenshot(width, height);
        await("the screen shows the screenshot", () -> Arrays.equals(screen.read(width, height), expected));
    }

    private boolean differsFrom(int[] earlier) throws IOException {
        int[] now = screen.read(320, 200);
        return IntStream.range(0, now.length)
                        .filter(at -> now[at] != earlier[at])
                        .count()
                > now.length / 2;
    }

    private void await(String what, Callable<Boolean> condition) throws Exception {
        for (int attempt = 0; !condition.call(); attempt++) {
            assertThat(viewer.isAlive() && attempt < 600)
                    .as("%s; the viewer said: %s", what, Files.readString(folder.resolve("errors")))
                    .isTrue();
            Thread.sleep(100);
        }
    }
}
