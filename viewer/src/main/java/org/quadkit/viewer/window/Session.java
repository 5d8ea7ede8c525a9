package org.quadkit.viewer.window;

import com.google.common.base.CharMatcher;
import com.google.common.collect.Comparators;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.Solids;
import org.quadkit.converters.internal.scene.Spawn;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.walk.Intent;
import org.quadkit.viewer.walk.Walker;

/** All that changes while a window is open. Input and time go in, a camera comes out; no native code is called. */
final class Session {
    private static final double DEGREES_PER_MOUSE_PIXEL = 0.12;
    private static final double TURN_DEGREES_PER_SECOND = 140;
    private static final double STEEPEST_PITCH = 89;

    /** After a longer stall the player does not make up for the lost time, unseen. */
    private static final Duration LONGEST_FRAME = Duration.ofMillis(250);

    private final String mapName;
    private Spawn start;
    private final double fov;
    private Walker walker;
    private final List<Action> viewActions = new ArrayList<>();
    private final Keyboard keyboard = new Keyboard();
    private double pitch;
    private double yaw;
    private double seconds;
    private int restartsSeen;
    private boolean open = true;
    private boolean wantsMouse = true;
    private boolean screenshotRequested;

    Session(String mapName, Solids solids, List<Spawn> spawns, Camera camera, double seconds) {
        this.mapName = CharMatcher.javaIsoControl().replaceFrom(mapName, '?');
        this.seconds = seconds;
        fov = camera.fov();
        pitch = camera.pitch();
        yaw = camera.yaw();
        Vector3dc eye = new Vector3d(camera.x(), camera.y(), camera.z());
        Optional<Spawn> here = spawns.stream()
                .filter(spawn -> eye.distance(new Vector3d(spawn.eye())) < 0.5)
                .findFirst();
        start = here.orElse(spawns.get(0));
        walker = new Walker(solids, new Vector3d(start.eye()));
        if (here.isEmpty()) {
            // The user chose this view, and should not fall out of it.
            walker.flyFrom(eye);
        }
    }

    /** Goes on in a new version of the map. The camera stays, in flight, since the floor may have moved. */
    void enter(Solids solids, List<Spawn> spawns) {
        Vector3dc eye = new Vector3d(walker.eye());
        start = spawns.get(0);
        walker = new Walker(solids, new Vector3d(start.eye()));
        walker.flyFrom(eye);
        restartsSeen = walker.restarts();
    }

    /** The keys pressed since the last call that change how the map is drawn. */
    List<Action> takeViewActions() {
        List<Action> actions = List.copyOf(viewActions);
        viewActions.clear();
        return actions;
    }

    void keyPressed(int key) {
        keyboard.press(key).ifPresent(this::perform);
    }

    private void perform(Action action) {
        switch (action) {
            case FLY -> toggleFlight();
            case RESTART -> walker.restart();
            case MOUSE -> wantsMouse = !wantsMouse;
            case SCREENSHOT -> screenshotRequested = true;
            case LEAVE -> close();
            case NEXT_MODE, PREVIOUS_MODE, SPLIT, BRIGHTER, DARKER, STYLE, WIREFRAME, LIGHTS, CROSSHAIR ->
                viewActions.add(action);
            default -> {} // The others act for as long as they are held.
        }
    }

    private void toggleFlight() {
        if (walker.isFlying()) {
            walker.land();
        } else {
            walker.flyFrom(walker.eye());
        }
    }

    void keyReleased(int key) {
        keyboard.release(key);
    }

    void mouseMoved(double right, double down) {
        if (wantsMouse) {
            turn(down * DEGREES_PER_MOUSE_PIXEL, -right * DEGREES_PER_MOUSE_PIXEL);
        }
    }

    void mouseClicked() {
        wantsMouse = true;
    }

    /** Another window has the keyboard, and will be the one to hear of keys going up. */
    void focusLost() {
        keyboard.releaseAll();
        wantsMouse = false;
    }

    void close() {
        open = false;
    }

    void advance(Duration elapsed) {
        seconds += elapsed.toNanos() / 1e9;
        Duration time = Comparators.min(elapsed, LONGEST_FRAME);
        double degrees = TURN_DEGREES_PER_SECOND * time.toNanos() / 1e9;
        turn(
                degrees * keyboard.axis(Action.LOOK_DOWN, Action.LOOK_UP),
                degrees * keyboard.axis(Action.TURN_LEFT, Action.TURN_RIGHT));
        walker.advance(intent(), time);
        keyboard.endFrame();
        if (walker.restarts() != restartsSeen) {
            restartsSeen = walker.restarts();
            pitch = start.pitch();
            yaw = start.yaw();
        }
    }

    private Intent intent() {
        return new Intent(
                keyboard.axis(Action.FORWARD, Action.BACK),
                keyboard.axis(Action.RIGHT, Action.LEFT),
                keyboard.axis(Action.UP, Action.DOWN),
                keyboard.asksFor(Action.RUN),
                pitch,
                yaw);
    }

    private void turn(double down, double left) {
        if (down != 0) {
            pitch = Math.max(-STEEPEST_PITCH, Math.min(STEEPEST_PITCH, Math.IEEEremainder(pitch, 360) + down));
        }
        yaw = Math.IEEEremainder(yaw + left, 360);
    }

    Camera camera() {
        Vector3dc eye = walker.eye();
        return new Camera(eye.x(), eye.y(), eye.z(), pitch, yaw, fov);
    }

    /** The scene's clock. */
    double seconds() {
        return seconds;
    }

    boolean isOpen() {
        return open;
    }

    boolean wantsMouse() {
        return wantsMouse;
    }

    /** Whether a screenshot was asked for since the last call. */
    boolean takeScreenshotRequest() {
        boolean requested = screenshotRequested;
        screenshotRequested = false;
        return requested;
    }

    /** A frame rate of 0 is one that is not yet known. */
    String title(int framesPerSecond) {
        return "Quadkit - " + mapName
                + (walker.isFlying() ? " - flying" : " - walking")
                + (framesPerSecond > 0 ? " - " + framesPerSecond + " fps" : "")
                + (wantsMouse ? " - Tab frees the mouse" : " - click to look around");
    }
}
