package org.quadkit.converters.internal.game;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.EntitySpawn;
import org.quadkit.converters.internal.scene.Instance;
import org.quadkit.converters.internal.scene.Playthrough;
import org.quadkit.converters.internal.scene.Simulation;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.entity.Entity;

/** Runs a world by its game's stock rules. Thread-safe. */
public final class StockSimulation implements Simulation {
    private final World world;
    private final StockRules rules;
    private final Bounds player;
    private final Warnings warnings;
    private final Set<String> warned = ConcurrentHashMap.newKeySet();

    /** The run with nobody in it, kept since frames mostly come in order. */
    private @Nullable LevelRun unattended;

    private double unattendedSeconds;

    /** {@code player} is the player's box about the eye. */
    public StockSimulation(World world, StockRules rules, Bounds player, Warnings warnings) {
        this.world = world;
        this.rules = rules;
        this.player = player;
        this.warnings = warnings;
    }

    @Override
    public synchronized WorldState stateAt(double seconds) {
        LevelRun run = unattended == null || seconds < unattendedSeconds ? start() : unattended;
        unattended = run;
        unattendedSeconds = seconds;
        run.advanceTo(seconds);
        return run.state();
    }

    @Override
    public Playthrough play() {
        return start();
    }

    private LevelRun start() {
        return new LevelRun(world, new Level(rules, specs(), this::warn), player);
    }

    private List<EntitySpec> specs() {
        Map<Integer, Vector3fc> placed = new HashMap<>();
        for (Instance instance : world.instances()) {
            placed.putIfAbsent(instance.entity(), instance.origin());
        }
        List<EntitySpec> specs = new ArrayList<>();
        for (EntitySpawn spawn : world.entitySpawns()) {
            Entity keys = world.entities().get(spawn.entity()).parsed();
            Bounds bounds = spawn.brushBounds();
            specs.add(new EntitySpec(
                    spawn.entity(),
                    keys,
                    placed.getOrDefault(spawn.entity(), new Vector3f(keys.vector("origin"))),
                    bounds.isEmpty() ? bounds : bounds.grown(1)));
        }
        return specs;
    }

    private void warn(String message) {
        if (warned.add(message)) {
            warnings.warn(world.name(), message);
        }
    }
}
