package org.quadkit.converters.internal.game;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.joml.Vector3d;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.CollisionWorld;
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
    private static final double LONGEST_FALL = 1 << 14;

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
        return new LevelRun(world, new Level(rules, specs(), this::clearanceBelow, this::warn), player);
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

    /** A pack's solids are only known for the player's box, which then stands in at the middle of the entity's base. */
    private double clearanceBelow(GameEntity entity) {
        WorldState.Builder others = WorldState.builder();
        IntStream.range(0, world.instances().size())
                .filter(instance -> world.instances().get(instance).entity() == entity.number())
                .forEach(others::remove);
        // As in Quake II, a unit smaller than its brushes, so that it slips past the walls that it touches.
        Bounds box = entity.worldBounds().grown(-2);
        Vector3d base = new Vector3d(box.middle().x, box.middle().y, box.minZ());
        Optional<CollisionWorld> exact =
                world.collision().forBox(box.moved((float) -base.x, (float) -base.y, (float) -base.z));
        Vector3d from = exact.isPresent() ? base : base.sub(0, 0, player.minZ());
        CollisionWorld.Sweep sweep = exact.orElse(world.collision())
                .in(others.build())
                .sweep(from, new Vector3d(from).sub(0, 0, LONGEST_FALL));
        return sweep.fraction() < 1 ? sweep.fraction() * LONGEST_FALL : 0;
    }

    private void warn(String message) {
        if (warned.add(message)) {
            warnings.warn(world.name(), message);
        }
    }
}
