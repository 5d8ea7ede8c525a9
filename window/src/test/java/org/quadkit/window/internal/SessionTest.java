package org.quadkit.window.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_D;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LEFT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_LSHIFT;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_SPACE;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_UP;
import static org.lwjgl.sdl.SDLScancode.SDL_SCANCODE_W;

import java.time.Duration;
import java.util.List;
import org.joml.Vector3f;
import org.junit.jupiter.api.Test;
import org.lwjgl.sdl.SDLScancode;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.internal.walk.Course;

class SessionTest {
    private static final Camera START = new Camera(0, 0, Course.EYE, 0, 90, 100);

    private final Keyboard keyboard = new Keyboard();
    private Session session = sessionAt(START);

    @Test
    void forwardAndRightFollowTheView() {
        hold(SDL_SCANCODE_W, 1);
        assertThat(session.camera().y()).isCloseTo(240, within(20.0));
        assertThat(session.camera().x()).isCloseTo(0, within(0.01));

        keyboard.press(SDL_SCANCODE_LSHIFT);
        hold(SDL_SCANCODE_D, 1);
        assertThat(session.camera().x()).isCloseTo(400, within(30.0));
    }

    @Test
    void aHeldKeyOutlastsAnotherForTheSameActionButNotTheFocus() {
        keyboard.press(SDL_SCANCODE_W);
        tap(SDL_SCANCODE_UP);
        pass(2);
        keyboard.releaseAll();
        pass(2);

        assertThat(session.camera().y()).isCloseTo(480, within(5.0));
    }

    @Test
    void aTapBetweenTwoFramesStillJumps() {
        pass(1);
        tap(SDL_SCANCODE_SPACE);
        advance(Duration.ofMillis(200));

        assertThat(session.camera().z()).isGreaterThan(Course.EYE + 30);
    }

    @Test
    void theMouseNeverLooksOverTheTop() {
        session.look(100, 50);
        assertThat(session.camera()).isEqualTo(new Camera(0, 0, Course.EYE, 6, 78, 100));

        session.look(0, -5000);
        assertThat(session.camera().pitch()).isEqualTo(-89);
    }

    @Test
    void theLeftArrowTurnsLeftAndRestartingTurnsBack() {
        hold(SDL_SCANCODE_LEFT, 0.5);
        assertThat(session.camera().yaw()).isCloseTo(160, within(1e-3));

        hold(SDL_SCANCODE_W, 1);
        session.restart();
        advance(Duration.ZERO);
        assertThat(session.camera()).isEqualTo(START);
    }

    @Test
    void theStartsGoRoundAndRestartingKeepsToTheChosenOne() {
        var second = new Camera(100, 0, Course.EYE, 5, 180, 100);
        assertThat(session.stepStart(-1)).isEqualTo("Start 2 of 2");
        assertThat(session.camera()).isEqualTo(second);

        hold(SDL_SCANCODE_W, 1);
        session.restart();
        advance(Duration.ZERO);
        assertThat(session.camera()).isEqualTo(second);

        session.stepStart(1);
        assertThat(session.camera()).isEqualTo(START);
    }

    @Test
    void aChosenViewIsKeptUntilTheUserLands() {
        var chosen = new Camera(10, 20, 300, 90, 45, 90);
        session = sessionAt(chosen);
        pass(1);
        assertThat(session.camera()).isEqualTo(chosen);

        session.toggleFlight();
        pass(2);
        assertThat(session.camera().z()).isCloseTo(Course.EYE, within(0.1));
    }

    @Test
    void aStallAdvancesTheClockButHardlyThePlayer() {
        keyboard.press(SDL_SCANCODE_W);
        advance(Duration.ofSeconds(30));

        assertThat(session.seconds()).isEqualTo(32);
        assertThat(session.camera().y()).isBetween(10.0, 60.0);
    }

    @Test
    void scrubbingPausesTheClockAndStopsAtZero() {
        hold(SDLScancode.SDL_SCANCODE_PERIOD, 1);
        pass(1);
        assertThat(session.seconds()).isEqualTo(3);

        keyboard.press(SDL_SCANCODE_LSHIFT);
        hold(SDLScancode.SDL_SCANCODE_COMMA, 1);
        assertThat(session.seconds()).isZero();

        session.togglePause();
        pass(0.5);
        assertThat(session.seconds()).isEqualTo(0.5);
    }

    @Test
    void aTeleporterTurnsTheView() {
        var teleport = new TriggerEffect.Teleport(new Vector3f(-500, 0, Course.EYE), -45, 0);
        var spawn = new SpawnPoint(new Vector3f(0, 0, Course.EYE), 0, 0);
        session = new Session(
                new Course().zone(100, 120, -1, 50, teleport).world(spawn),
                START.withAngles(20, 0),
                0,
                StateOverride.NONE);

        hold(SDL_SCANCODE_W, 1);

        assertThat(List.of(session.camera().pitch(), session.camera().yaw())).containsExactly(0.0, -45.0);
    }

    private static Session sessionAt(Camera camera) {
        var spawn = new SpawnPoint(new Vector3f(0, 0, Course.EYE), 0, 90);
        return new Session(
                new Course().world(spawn, new SpawnPoint(new Vector3f(100, 0, Course.EYE), 5, 180)),
                camera,
                2,
                StateOverride.NONE);
    }

    private void advance(Duration time) {
        session.advance(time, keyboard);
        keyboard.endFrame();
    }

    private void tap(int key) {
        hold(key, 0);
    }

    private void hold(int key, double seconds) {
        keyboard.press(key);
        pass(seconds);
        keyboard.release(key);
    }

    private void pass(double seconds) {
        for (int frame = 0; frame < Math.round(seconds * 50); frame++) {
            advance(Duration.ofMillis(20));
        }
    }
}
