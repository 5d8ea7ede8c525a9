package org.quadkit.viewer.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_C;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_D;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_ESCAPE;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_F12;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LEFT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LSHIFT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_R;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_SPACE;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_TAB;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_UP;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_W;

import java.time.Duration;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.scene.Spawn;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.walk.Course;

class SessionTest {
    private static final Camera START = new Camera(0, 0, Course.EYE, 0, 90, 100);

    private Session session = sessionAt(START);

    @Test
    void forwardAndRightFollowTheView() {
        hold(SDL_SCANCODE_W, 1);
        assertThat(session.camera().y()).isCloseTo(240, within(20.0));
        assertThat(session.camera().x()).isCloseTo(0, within(0.01));

        session.keyPressed(SDL_SCANCODE_LSHIFT);
        hold(SDL_SCANCODE_D, 1);
        assertThat(session.camera().x()).isCloseTo(400, within(30.0));
    }

    @Test
    void aHeldKeyOutlastsAnotherForTheSameActionButNotTheFocus() {
        session.keyPressed(SDL_SCANCODE_W);
        tap(SDL_SCANCODE_UP);
        pass(2);
        session.focusLost();
        pass(2);

        assertThat(session.camera().y()).isCloseTo(480, within(5.0));
        assertThat(session.wantsMouse()).isFalse();
    }

    @Test
    void aTapBetweenTwoFramesStillJumps() {
        pass(1);
        tap(SDL_SCANCODE_SPACE);
        session.advance(Duration.ofMillis(200));

        assertThat(session.camera().z()).isGreaterThan(Course.EYE + 30);
    }

    @Test
    void theMouseLooksOnlyWhileCapturedAndNeverOverTheTop() {
        session.mouseMoved(100, 50);
        assertThat(session.camera()).isEqualTo(new Camera(0, 0, Course.EYE, 6, 78, 100));

        tap(SDL_SCANCODE_TAB);
        session.mouseMoved(100, 50);
        assertThat(session.camera().pitch()).isEqualTo(6);

        session.mouseClicked();
        session.mouseMoved(0, -5000);
        assertThat(session.camera().pitch()).isEqualTo(-89);
    }

    @Test
    void theLeftArrowTurnsLeftAndRestartingTurnsBack() {
        hold(SDL_SCANCODE_LEFT, 0.5);
        assertThat(session.camera().yaw()).isCloseTo(160, within(1e-3));

        hold(SDL_SCANCODE_W, 1);
        tap(SDL_SCANCODE_R);
        session.advance(Duration.ZERO);
        assertThat(session.camera()).isEqualTo(START);
    }

    @Test
    void aRepeatingKeyTogglesFlightOnce() {
        session.keyPressed(SDL_SCANCODE_F);
        hold(SDL_SCANCODE_F, 0.1);
        hold(SDL_SCANCODE_C, 1);

        assertThat(session.camera().z()).isLessThan(-300);
        assertThat(session.title(60)).isEqualTo("Quadkit - odd?map - flying - 60 fps - Tab frees the mouse");
    }

    @Test
    void aChosenViewIsKeptUntilTheUserLands() {
        var chosen = new Camera(10, 20, 300, 90, 45, 90);
        session = sessionAt(chosen);
        pass(1);
        assertThat(session.camera()).isEqualTo(chosen);

        tap(SDL_SCANCODE_F);
        pass(2);
        assertThat(session.camera().z()).isCloseTo(Course.EYE, within(0.1));
    }

    @Test
    void aStallAdvancesTheClockButHardlyThePlayer() {
        session.keyPressed(SDL_SCANCODE_W);
        session.advance(Duration.ofSeconds(30));

        assertThat(session.seconds()).isEqualTo(32);
        assertThat(session.camera().y()).isBetween(10.0, 60.0);
    }

    @Test
    void aScreenshotIsAskedForOnceAndEscapeLeaves() {
        tap(SDL_SCANCODE_F12);
        assertThat(List.of(session.takeScreenshotRequest(), session.takeScreenshotRequest(), session.isOpen()))
                .containsExactly(true, false, true);

        tap(SDL_SCANCODE_ESCAPE);
        assertThat(session.isOpen()).isFalse();
    }

    private static Session sessionAt(Camera camera) {
        var spawn = new Spawn(new Vector3f(0, 0, Course.EYE), 0, 90);
        return new Session("odd\0map", new Course().solids(), List.of(spawn), camera, 2);
    }

    private void tap(int key) {
        hold(key, 0);
    }

    private void hold(int key, double seconds) {
        session.keyPressed(key);
        pass(seconds);
        session.keyReleased(key);
    }

    private void pass(double seconds) {
        for (int frame = 0; frame < Math.round(seconds * 50); frame++) {
            session.advance(Duration.ofMillis(20));
        }
    }
}
