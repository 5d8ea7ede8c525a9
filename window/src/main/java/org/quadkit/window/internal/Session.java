package org.quadkit.window.internal;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.CollisionWorld;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.internal.walk.MoveInput;
import org.quadkit.viewer.internal.walk.Walker;

/** The user in a scene, and that scene's clock. Keys and time go in, a camera comes out. */
final class Session {
    private static final double DEGREES_PER_MOUSE_PIXEL = 0.12;
    private static final double TURN_DEGREES_PER_SECOND = 140;
    private static final double MAX_PITCH = 89;
    private static final double FAST_SCRUBBING = 8;

    /** After a longer stall the player does not make up for the lost time, unseen. */
    private static final Duration MAX_FRAME_TIME = Duration.ofMillis(250);

    private final double fov;
    private CollisionWorld collision;
    private Simulation simulation;
    private List<SpawnPoint> spawns;
    private int start;
    private Walker walker;
    private double pitch;
    private double yaw;
    private double seconds;
    private int restartsSeen;
    private boolean paused;

    Session(CollisionWorld collision, Simulation simulation, List<SpawnPoint> spawns, Camera camera, double seconds) {
        this.collision = collision;
        this.simulation = simulation;
        this.spawns = spawns;
        this.seconds = seconds;
        fov = camera.fov();
        pitch = camera.pitch();
        yaw = camera.yaw();
        Vector3dc eye = new Vector3d(camera.x(), camera.y(), camera.z());
        int here = Iterables.indexOf(spawns, spawn -> eye.distance(new Vector3d(spawn.eye())) < 0.5);
        start = Math.max(0, here);
        walker = newWalker();
        if (here < 0) {
            // The user chose this view, and should not fall out of it.
            walker.flyFrom(eye);
        }
    }

    /** Goes on in a new version of the map. The camera stays, in flight if the floor may have moved. */
    void enter(CollisionWorld newCollision, Simulation newSimulation, List<SpawnPoint> newSpawns, boolean sameFloor) {
        Vector3dc eye = new Vector3d(walker.eye());
        boolean lands = sameFloor && !walker.isFlying();
        collision = newCollision;
        simulation = newSimulation;
        spawns = newSpawns;
        start = start < spawns.size() ? start : 0;
        walker = newWalker();
        walker.flyFrom(eye);
        if (lands) {
            walker.land();
        }
    }

    /** Goes to another of the map's starts, and says which. */
    String stepStart(int step) {
        start = Math.floorMod(start + step, spawns.size());
        walker = newWalker();
        faceAsAtStart();
        return "Start " + (start + 1) + " of " + spawns.size();
    }

    void restart() {
        walker.restart();
    }

    void toggleFlight() {
        if (walker.isFlying()) {
            walker.land();
        } else {
            walker.flyFrom(walker.eye());
        }
    }

    void togglePause() {
        paused = !paused;
    }

    /** Turns by a movement of the mouse. */
    void look(double right, double down) {
        turn(down * DEGREES_PER_MOUSE_PIXEL, -right * DEGREES_PER_MOUSE_PIXEL);
    }

    void advance(Duration elapsed, Keyboard keyboard) {
        runClock(elapsed.toNanos() / 1e9, keyboard);
        Duration time = Comparators.min(elapsed, MAX_FRAME_TIME);
        double degrees = TURN_DEGREES_PER_SECOND * time.toNanos() / 1e9;
        turn(
                degrees * keyboard.axis(Action.LOOK_DOWN, Action.LOOK_UP),
                degrees * keyboard.axis(Action.TURN_LEFT, Action.TURN_RIGHT));
        walker.setState(simulation.stateAt(seconds));
        walker.advance(moveInput(keyboard), time);
        walker.takeTurn().ifPresent(turnedTo -> {
            pitch = 0;
            yaw = turnedTo;
        });
        if (walker.restarts() != restartsSeen) {
            restartsSeen = walker.restarts();
            faceAsAtStart();
        }
    }

    /** Scrubbing through time pauses the clock, so that it stays where it is left. */
    private void runClock(double passed, Keyboard keyboard) {
        int scrubbing = keyboard.axis(Action.LATER, Action.EARLIER);
        if (scrubbing != 0) {
            paused = true;
            double scrubbed = seconds + scrubbing * passed * (keyboard.asksFor(Action.RUN) ? FAST_SCRUBBING : 1);
            seconds = Math.max(Math.min(0, seconds), scrubbed);
        } else if (!paused) {
            seconds += passed;
        }
    }

    private Walker newWalker() {
        restartsSeen = 0;
        return new Walker(collision, new Vector3d(spawns.get(start).eye()));
    }

    private void faceAsAtStart() {
        pitch = spawns.get(start).pitch();
        yaw = spawns.get(start).yaw();
    }

    private MoveInput moveInput(Keyboard keyboard) {
        return new MoveInput(
                keyboard.axis(Action.FORWARD, Action.BACK),
                keyboard.axis(Action.RIGHT, Action.LEFT),
                keyboard.axis(Action.UP, Action.DOWN),
                keyboard.asksFor(Action.RUN),
                pitch,
                yaw);
    }

    private void turn(double down, double left) {
        if (down != 0) {
            pitch = Math.max(-MAX_PITCH, Math.min(MAX_PITCH, Math.IEEEremainder(pitch, 360) + down));
        }
        yaw = Math.IEEEremainder(yaw + left, 360);
    }

    Camera camera() {
        Vector3dc eye = walker.eye();
        return new Camera(rounded(eye.x()), rounded(eye.y()), rounded(eye.z()), rounded(pitch), rounded(yaw), fov);
    }

    /** The scene's clock. */
    double seconds() {
        return rounded(seconds);
    }

    boolean isPaused() {
        return paused;
    }

    String movementMode() {
        return walker.isFlying() ? "flying" : "walking";
    }

    /** To thousandths, so that a command can name the very view that is drawn in short numbers. */
    private static double rounded(double value) {
        return Math.rint(value * 1000) / 1000 + 0.0;
    }
}
