package org.quadkit.converters.internal.importer.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.importer.model.ModelInstancer;
import org.quadkit.converters.internal.importer.spawn.SpawnedBrush;
import org.quadkit.converters.internal.quakec.EntityState;
import org.quadkit.converters.internal.quakec.GameCode;
import org.quadkit.converters.internal.quakec.Server;
import org.quadkit.converters.internal.quakec.Snapshot;
import org.quadkit.converters.internal.quakec.SpawnLog;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.GlobalFog;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.SpawnList;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.Warnings;

/** Runs a world by its game's own code. Thread-safe. */
public final class CodeSimulation implements Simulation {
    /** Code cannot be skipped over, so no more seconds than this are run to get to a time. */
    private static final int LONGEST_RUN = 300;

    /** A later time is taken to lie in the second stretch of this length. */
    private static final int STAND_IN_SECONDS = 60;

    private final Shared shared;
    private final Bindings bindings;
    private final StateMaker unattendedStates;

    /** The run with no visitor, kept since frames mostly come in order. */
    private @Nullable Server unattended;

    /** What the worlds with and without models have in common. The first that needs {@code firstRun} takes it. */
    private record Shared(
            GameCode code,
            List<Snapshot> firstSnapshots,
            List<String> precachedModels,
            AtomicReference<@Nullable Server> firstRun,
            Consumer<String> warnings) {}

    private CodeSimulation(Shared shared, Bindings bindings) {
        this.shared = shared;
        this.bindings = bindings;
        unattendedStates = new StateMaker(bindings, shared.warnings);
    }

    /**
     * The world, set going.
     *
     * @param instanced what its first instances were made of
     * @param fogOf the fog that a snapshot's settings give
     */
    public static World addedTo(
            World world,
            GameCode.Settled run,
            List<SpawnedBrush> instanced,
            Function<Map<String, String>, Optional<GlobalFog>> fogOf,
            Warnings warnings) {
        Set<String> said = ConcurrentHashMap.newKeySet();
        String location = run.code().location();
        Consumer<String> once = message -> {
            if (said.add(message)) {
                warnings.warn(location, message);
            }
        };
        run.server().warnings().forEach(once);
        var shared = new Shared(
                run.code(), run.snapshots(), run.server().models(), new AtomicReference<>(run.server()), once);
        return world.toBuilder()
                .simulation(new CodeSimulation(shared, Bindings.ofBrushes(world, run.last(), instanced, fogOf)))
                .build();
    }

    /** The world that has the models too, run by the same code. */
    public World withModels(ModelInstancer.Result models) {
        Bindings all = bindings.with(models, models.poser(shared.precachedModels, shared.warnings));
        return models.world().toBuilder()
                .simulation(new CodeSimulation(shared, all))
                .build();
    }

    @Override
    public synchronized WorldState stateAt(double seconds) {
        double followed = followed(seconds);
        return unattendedStates.state(unattendedAt(followed), followed);
    }

    @Override
    public synchronized Optional<SpawnList> spawnedByCode(double seconds) {
        double followed = followed(seconds);
        Server run = unattendedRun(Math.max(GameCode.SETTLING_FRAMES, framesFor(followed)));
        List<SpawnList.Item> items = new ArrayList<>();
        for (EntityState state : bindings.shown(unattendedAt(followed), followed)) {
            EntityState.Pose pose = bindings.pose(state, followed);
            if (state.isVisible() && !state.isPassing()) {
                items.add(new SpawnList.Item(
                        state.className(),
                        state.model(),
                        pose.origin(),
                        pose.angles(),
                        state.frames().frame(),
                        state.skin()));
            }
        }
        return Optional.of(new SpawnList(
                items,
                run.models(),
                run.log().sounds().stream().map(SpawnLog.Asset::name).toList()));
    }

    @Override
    public Playthrough play() {
        return new Visit();
    }

    /** The server is a frame ahead, so that there is something to move towards. */
    private static long framesFor(double seconds) {
        return (long) (seconds / Server.FRAME_SECONDS) + 1;
    }

    private double followed(double seconds) {
        if (seconds <= LONGEST_RUN) {
            return Math.max(0, seconds);
        }
        shared.warnings.accept("it is run for at most " + LONGEST_RUN
                + " seconds to get to a time; for a later one the map is shown as in its second minute");
        return STAND_IN_SECONDS + seconds % STAND_IN_SECONDS;
    }

    private Snapshot unattendedAt(double seconds) {
        long frames = framesFor(seconds);
        return frames < shared.firstSnapshots.size()
                ? shared.firstSnapshots.get((int) frames)
                : unattendedRun(frames).snapshot();
    }

    private Server unattendedRun(long frames) {
        Server run = unattended != null ? unattended : shared.firstRun.getAndSet(null);
        unattended = run == null || run.frames() > frames ? shared.code.start() : run;
        runUntil(unattended, frames);
        return unattended;
    }

    private void runUntil(Server server, long frames) {
        if (server.frames() < frames) {
            while (server.frames() < frames) {
                server.runFrame();
            }
            server.warnings().forEach(shared.warnings);
        }
    }

    /** A run that a walker takes part in. */
    private final class Visit implements Playthrough {
        private final Server server = shared.code.start();
        private final StateMaker states = new StateMaker(bindings, shared.warnings);
        private double clock;

        /** Behind the clock if that has jumped further than the code is followed. */
        private double seconds;

        @Override
        public void advanceTo(double time) {
            if (time > clock) {
                seconds = time - clock > LONGEST_RUN ? seconds + followed(time - clock) : time - (clock - seconds);
                clock = time;
            }
            runUntil(server, framesFor(seconds));
        }

        @Override
        public WorldState state() {
            advanceTo(clock);
            return states.state(server.snapshot(), seconds);
        }

        @Override
        public boolean movesPlayer() {
            return true;
        }

        @Override
        public List<TriggerEffect> touch(Vector3fc eye, Vector3fc forward) {
            return server.player().moveTo(eye, forward);
        }

        @Override
        public void bump(int instance) {
            states.serialOfSolid(instance).ifPresent(server.player()::bump);
        }

        @Override
        public void block(int instance) {
            states.serialOfSolid(instance).ifPresent(server.player()::block);
        }

        @Override
        public boolean operate(Vector3fc eye, Vector3fc forward, float distance, int instance) {
            return server.player().operate(eye, forward);
        }

        @Override
        public void activateAll() {
            server.player().activateAll();
        }

        @Override
        public List<GameEvent> takeEvents() {
            return server.takeEvents();
        }
    }
}
