package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_0;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_1;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_DOWN;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_ESCAPE;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F1;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F10;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F12;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F2;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F6;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F7;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_K;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LEFTBRACKET;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_M;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_RETURN;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_RIGHTBRACKET;

import com.google.common.collect.Sets;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.IntBuffer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.internal.overlay.Pen;
import org.quadkit.window.internal.Library.Address;

/** The whole window but for its native code. The time limit only ends a hang. */
@Timeout(300)
class ViewerTest implements Listener, Desktop {
    @TempDir
    Path folder;

    private final Rooms rooms = new Rooms();
    private final List<String> results = new ArrayList<>();
    private final List<String> failures = new ArrayList<>();
    private String clipboard = "";
    private Viewer viewer;

    @AfterEach
    void close() {
        viewer.close();
    }

    @Test
    void aNameCannotTurnTheTitleRound() {
        viewer = new Viewer(
                rooms, new Address(folder, "a" + Character.toString(0x202e) + "b\n"), Rooms.window(folder), this, this);

        assertThat(viewer.title()).isEqualTo("Quadkit - loading a?b?");
    }

    @Test
    void escapeLeadsBackFromAFilterToItsListToTheGamesAndOut() {
        open(Address.GAMES, "Games");
        tap(SDL_SCANCODE_RETURN);
        await("game");
        viewer.typed("no such map");
        tap(SDL_SCANCODE_RETURN, SDL_SCANCODE_ESCAPE);
        assertThat(viewer.title()).isEqualTo("Quadkit - game");

        tap(SDL_SCANCODE_ESCAPE);
        assertThat(viewer.title()).isEqualTo("Quadkit - Games");
        assertThat(viewer.isOpen()).isTrue();

        tap(SDL_SCANCODE_ESCAPE);
        assertThat(viewer.isOpen()).isFalse();
    }

    @Test
    void theListComesBackAtTheMapAndItsKeysLeaveTheMapAlone() {
        open(Rooms.address("hall"), "hall - walking");
        String before = copied();

        tap(SDL_SCANCODE_F2, SDL_SCANCODE_M, SDL_SCANCODE_F, SDL_SCANCODE_1);
        assertThat(viewer.wantsMouse()).isFalse();
        tap(SDL_SCANCODE_ESCAPE);
        assertThat(copied()).isEqualTo(before);

        tap(SDL_SCANCODE_F2, SDL_SCANCODE_DOWN, SDL_SCANCODE_RETURN);
        await("ogre.mdl - walking");
    }

    @Test
    void steppingGetsPastABrokenMapAndKeepsToMaps() {
        open(Rooms.address("room"), "room - walking");

        tap(SDL_SCANCODE_RIGHTBRACKET);
        await("room - walking");
        assertThat(failures).containsExactly("broken: cut short");

        tap(SDL_SCANCODE_RIGHTBRACKET);
        await("hall - walking");
        tap(SDL_SCANCODE_RIGHTBRACKET);
        await("room - walking");
    }

    @Test
    void aFirstMapThatFailsLeavesItsErrorOverTheList() {
        open(Rooms.address("broken"), "game");
        int[] withError = pixels(draw());

        tap(SDL_SCANCODE_RETURN);
        await("room - walking");
        tap(SDL_SCANCODE_F2);

        assertThat(failures).containsExactly("broken: cut short");
        assertThat(withError).contains(MenuPage.ERROR);
        assertThat(pixels(draw())).doesNotContain(MenuPage.ERROR);
    }

    @Test
    void aDroppedFolderOpensAndABadFileLeavesTheMapUp() {
        open(Rooms.address("room"), "room - walking");

        viewer.dropped("notes.txt");
        await("room - walking");
        tap(SDL_SCANCODE_ESCAPE);
        assertThat(failures).containsExactly("notes.txt: cut short");
        assertThat(viewer.isOpen()).as("Esc closed only the error").isTrue();

        viewer.dropped("game");
        await("game");
    }

    @Test
    void itDrawsAtAnySizeWhileLoadingAndEscapeEndsTheLoad() throws InterruptedException {
        open(Rooms.address("slow"), "loading slow");
        rooms.slowBegan.await();

        assertThat(viewer.draw(1, 1, 1).width()).isOne();
        assertThat(pixels(viewer.draw(501, 333, 2))).hasSize(501 * 333).contains(Pen.WHITE);

        tap(SDL_SCANCODE_ESCAPE);
        rooms.slowEnded.await();
        await("game");
        assertThat(viewer.draw(1, 1, 1).height()).isOne();
        assertThat(failures).isEmpty();
    }

    @Test
    void keysChangeWhatIsDrawnAndOutlastTheMap() {
        open(Rooms.address("room"), "room - walking");

        tap(
                SDL_SCANCODE_M,
                SDL_SCANCODE_F6,
                SDL_SCANCODE_F6,
                SDL_SCANCODE_F7,
                SDL_SCANCODE_F7,
                SDL_SCANCODE_LEFTBRACKET);
        await("hall - walking");

        assertThat(copied()).startsWith("hall 160x100 LIGHTMAP gamma 1.2 patches 4.0");
    }

    @Test
    void eachDigitTogglesOneEffect() {
        open(Rooms.address("room"), "room - walking");

        IntStream.rangeClosed(SDL_SCANCODE_1, SDL_SCANCODE_0).forEach(this::tap);

        assertThat(copied()).endsWith(Sets.complementOf(Effect.defaults()).toString());
    }

    @Test
    void patchDetailReloadsAndKeepsTheCamera() {
        open(Rooms.address("room"), "room - walking");
        viewer.mouseMoved(0, 0, 100, 0);

        tap(SDL_SCANCODE_F10);
        await("room - walking");

        assertThat(copied()).contains("patches 2.0 yaw 8.0");
    }

    @Test
    void theMouseLooksOnlyWhileTakenAndARepeatingKeyActsOnce() {
        open(Rooms.address("room"), "room - walking");

        viewer.keyPressed(SDL_SCANCODE_F, false);
        viewer.keyPressed(SDL_SCANCODE_F, true);
        viewer.focusLost();
        viewer.mouseMoved(0, 0, 100, 0);
        assertThat(copied()).contains("yaw 20.0");

        viewer.mouseClicked(0, 0);
        viewer.mouseMoved(0, 0, 100, 0);
        assertThat(copied()).contains("yaw 8.0");
        assertThat(viewer.title()).isEqualTo("Quadkit - room - flying");
    }

    @Test
    void theOverlayKeepsToThePaletteAndOutOfScreenshots() throws IOException {
        open(Rooms.address("room"), "room - walking");
        Path bare = Path.of(resultOf(SDL_SCANCODE_F12));
        int[] before = pixels(draw());

        tap(SDL_SCANCODE_F1);
        Path withHelp = Path.of(resultOf(SDL_SCANCODE_F12));
        Frame shown = draw();

        assertThat(withHelp).isNotEqualTo(bare).hasSameBinaryContentAs(bare);
        assertThat(pixels(shown)).isNotEqualTo(before);
        assertThat(indexed(shown).getColorModel()).isInstanceOf(IndexColorModel.class);
    }

    @Test
    void gammaChangesThePaletteAndNoIndex() throws IOException {
        open(Rooms.address("room"), "room - walking");
        BufferedImage defaults = ImageIO.read(new File(resultOf(SDL_SCANCODE_F12)));

        IntStream.range(0, 10).forEach(press -> tap(SDL_SCANCODE_F6));
        BufferedImage brighter = ImageIO.read(new File(resultOf(SDL_SCANCODE_F12)));

        assertThat(brighter.getRaster().getPixels(0, 0, 320, 200, (int[]) null))
                .isEqualTo(defaults.getRaster().getPixels(0, 0, 320, 200, (int[]) null));
        for (int x = 0; x < 320; x++) {
            assertThat(brighter.getRGB(x, 150) & 0xff)
                    .isEqualTo(Math.round(Math.sqrt(255 * (defaults.getRGB(x, 150) & 0xff))));
        }
    }

    @Override
    public void produced(String result) {
        results.add(result);
    }

    @Override
    public String failed(Throwable failure) {
        failures.add(String.valueOf(failure.getMessage()));
        return failure.toString();
    }

    @Override
    public boolean toggleFullScreen() {
        return false;
    }

    @Override
    public int characterOn(int key) {
        return 0;
    }

    @Override
    public boolean copy(String text) {
        clipboard = text;
        return true;
    }

    private void open(Address first, String where) {
        viewer = new Viewer(rooms, first, Rooms.window(folder), this, this);
        await(where);
    }

    private void tap(int... keys) {
        for (int key : keys) {
            viewer.keyPressed(key, false);
            viewer.keyReleased(key);
        }
    }

    private String copied() {
        assertThat(resultOf(SDL_SCANCODE_K)).isEqualTo(clipboard);
        return clipboard;
    }

    private String resultOf(int key) {
        results.clear();
        tap(key);
        runUntil(() -> !results.isEmpty());
        return results.get(0);
    }

    private void await(String where) {
        runUntil(() -> viewer.title().equals("Quadkit - " + where));
    }

    private void runUntil(BooleanSupplier done) {
        do {
            assertThat(Thread.currentThread().isInterrupted())
                    .as("stuck at %s; %s", viewer.title(), failures)
                    .isFalse();
            viewer.advance(Duration.ZERO);
            draw();
            LockSupport.parkNanos(1_000_000);
        } while (!done.getAsBoolean());
    }

    private Frame draw() {
        return viewer.draw(320, 200, 1);
    }

    private static int[] pixels(Frame frame) {
        var pixels = IntBuffer.allocate(frame.width() * frame.height());
        frame.copyRgb(pixels, frame.width());
        return pixels.array();
    }

    private static BufferedImage indexed(Frame frame) throws IOException {
        var png = new ByteArrayOutputStream();
        frame.writePng(png);
        return ImageIO.read(new ByteArrayInputStream(png.toByteArray()));
    }
}
