package org.quadkit.converters.internal.importer.code;

import com.google.common.collect.Maps;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.BrushInstance;
import org.quadkit.converters.internal.scene.GameEvent;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.RecordedSpawn;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.SpawnList;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.converters.internal.scene.Transform;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.Warnings;

/**
 * Runs a pack whose map was spawned by its game's own code, which the pack does not hold. The stock rules move what
 * they would have spawned alike, and the rest stays as the code left it.
 */
public final class PackedCodeSimulation implements Simulation {
    /** The code's movers are a fifth of a second on their way at time 0. */
    private static final float SAME_POSITION = 64;

    private final World world;
    private final RecordedSpawn recorded;
    private final Simulation stock;
    private final StateOverride kept;
    private final Consumer<String> warnings;

    public PackedCodeSimulation(World world, RecordedSpawn recorded, Simulation stock, Warnings warnings) {
        this.world = world;
        this.recorded = recorded;
        this.stock = stock;
        Set<String> said = ConcurrentHashMap.newKeySet();
        this.warnings = message -> {
            if (said.add(message)) {
                warnings.warn(world.name(), message);
            }
        };
        WorldState start = stock.stateAt(0);
        StateOverride differing = StateOverride.between(world, start, recorded.state());
        kept = new StateOverride(
                Maps.filterEntries(
                        differing.transforms(),
                        moved -> isApart(moved.getValue(), start.transform(world, moved.getKey()))),
                // The instances that hold a trigger's zones are the stock rules' own.
                Maps.filterEntries(differing.presence(), present -> !present.getValue() || isDrawn(present.getKey())),
                differing.frames(),
                differing.lightStyles(),
                null);
    }

    @Override
    public WorldState stateAt(double seconds) {
        if (seconds <= 0) {
            return recorded.state();
        }
        warnOfStockRules();
        return kept.applyTo(world, stock.stateAt(seconds));
    }

    @Override
    public Optional<SpawnList> spawnedByCode(double seconds) {
        if (seconds != SpawnList.USUAL_SECONDS) {
            warnings.accept("the pack lists only what its progs.dat showed after 2 seconds");
        }
        return Optional.of(recorded.spawned());
    }

    @Override
    public Playthrough play() {
        warnOfStockRules();
        Playthrough run = stock.play();
        return new Playthrough() {
            @Override
            public void advanceTo(double seconds) {
                run.advanceTo(seconds);
            }

            @Override
            public WorldState state() {
                return kept.applyTo(world, run.state());
            }

            @Override
            public List<TriggerEffect> touch(Vector3fc eye, Vector3fc forward) {
                return run.touch(eye, forward);
            }

            @Override
            public void bump(int instance) {
                run.bump(instance);
            }

            @Override
            public void block(int instance) {
                run.block(instance);
            }

            @Override
            public boolean operate(Vector3fc eye, Vector3fc forward, float distance, int instance) {
                return run.operate(eye, forward, distance, instance);
            }

            @Override
            public void activateAll() {
                run.activateAll();
            }

            @Override
            public List<GameEvent> takeEvents() {
                return run.takeEvents();
            }
        };
    }

    private void warnOfStockRules() {
        warnings.accept("the pack holds what its progs.dat spawned, but moves it only by the stock rules");
    }

    private boolean isDrawn(int instance) {
        return !(world.instances().get(instance) instanceof BrushInstance brush) || brush.hasSurfaces();
    }

    private static boolean isApart(Transform coded, Transform byStock) {
        return coded.origin().distance(byStock.origin()) > SAME_POSITION
                || !coded.rotation().equals(byStock.rotation(), 0.7f);
    }
}
