package org.quadkit.window.internal;

import com.google.common.collect.Comparators;
import com.google.common.collect.Iterables;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.SpawnPoint;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.internal.walk.MoveInput;
import org.quadkit.viewer.internal.walk.Walker;
import org.quadkit.viewer.internal.walk.WorldRun;

/** The user in a scene, and that scene's clock. Keys and time go in, a camera comes out. */
final class Session {
    private static final double DEGREES_PER_MOUSE_PIXEL = 0.12;
    private static final double TURN_DEGREES_PER_SECOND = 140;
    private static final double MAX_PITCH = 89;
    private static final double FAST_SCRUBBING = 8;

    /** After a longer stall the player does not make up for the lost time, unseen. */
    private static final Duration MAX_FRAME_TIME = Duration.ofMillis(250);

    private final double fov;
    private List<SpawnPoint> spawns;
    private int start;
    private Walker walker;
    private double pitch;
    private double yaw;
    private double seconds;
    private Duration unspent = Duration.ZERO;
    private int restartsSeen;
    private boolean paused;

    Session(World world, Camera camera, double seconds, StateOverride pinned) {
        spawns = world.spawns();
        this.seconds = rounded(seconds);
        fov = camera.fov();
        pitch = camera.pitch();
        yaw = camera.yaw();
        Vector3dc eye = new Vector3d(camera.x(), camera.y(), camera.z());
        int here = Iterables.indexOf(spawns, spawn -> eye.distance(new Vector3d(spawn.eye())) < 0.5);
        start = Math.max(0, here);
        walker = newWalker(new WorldRun(world, seconds(), pinned));
        if (here < 0) {
            // The user chose this view, and should not fall out of it.
            walker.flyFrom(eye);
        }
    }

    /** Goes on in a new version of the map. The camera stays, in flight if the floor may have moved. */
    void enter(World world, boolean sameFloor) {
        Vector3dc eye = new Vector3d(walker.eye());
        boolean lands = sameFloor && !walker.isFlying();
        spawns = world.spawns();
        start = start < spawns.size() ? start : 0;
        walker = newWalker(unattended(world));
        walker.flyFrom(eye);
        if (lands) {
            walker.land();
        }
    }

    /** Goes to another of the map's starts, and says which. */
    String stepStart(int step) {
        start = Math.floorMod(start + step, spawns.size());
        walker = newWalker(walker.run());
        faceAsAtStart();
        return "Start " + (start + 1) + " of " + spawns.size();
    }

    void restart() {
        walker.restart();
    }

    /** Ends the flight that a chosen view begins in. */
    void land() {
        if (walker.isFlying()) {
            walker.land();
        }
    }

    /** Uses or shoots what is in the middle of the view, and says whether anything answered. */
    boolean use() {
        return walker.operate(new MoveInput(0, 0, 0, false, pitch, yaw));
    }

    /** Opens every door and switches on every light. */
    void fireAllTargets() {
        walker.run().game().activateAll();
    }

    /** Starts the map again, and its clock. The player stays. */
    void reset() {
        seconds = 0;
        walker.enter(unattended(world()));
    }

    boolean isLive() {
        return walker.run().isLive();
    }

    World world() {
        return walker.run().world();
    }

    /** The world at {@link #seconds}. */
    WorldState state() {
        return walker.run().state();
    }

    List<GameEvent> takeEvents() {
        return walker.run().game().takeEvents();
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

    void advance(Duration sinceLastFrame, Keyboard keyboard) {
        // In whole milliseconds, so that every tick falls on a time that a command can name.
        Duration elapsed = unspent.plus(sinceLastFrame).truncatedTo(ChronoUnit.MILLIS);
        unspent = unspent.plus(sinceLastFrame).minus(elapsed);
        runClock(elapsed.toNanos() / 1e9, keyboard);
        if (seconds() < walker.run().seconds()) {
            // A game cannot run backward.
            walker.enter(unattended(world()));
        }
        Duration time = Comparators.min(elapsed, MAX_FRAME_TIME);
        double degrees = TURN_DEGREES_PER_SECOND * time.toNanos() / 1e9;
        turn(
                degrees * keyboard.axis(Action.LOOK_DOWN, Action.LOOK_UP),
                degrees * keyboard.axis(Action.TURN_LEFT, Action.TURN_RIGHT));
        walker.advance(moveInput(keyboard), time, seconds());
        turn(0, walker.takeYawRidden());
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

    private WorldRun unattended(World world) {
        return new WorldRun(world, seconds(), StateOverride.NONE);
    }

    private Walker newWalker(WorldRun run) {
        restartsSeen = 0;
        return new Walker(run, new Vector3d(spawns.get(start).eye()));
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
