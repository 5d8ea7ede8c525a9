package org.quadkit.converters.demo.builder;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.demo.builder.Chart.Spot;
import org.quadkit.converters.internal.importer.MapLights;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;
import org.quadkit.converters.internal.trace.PathIntegrator;
import org.quadkit.converters.internal.trace.Tracer;

/** Bakes a map's charts with Quadkit's path tracer. Every sample has its own seed, so any number of threads agree. */
final class Baker implements Light {
    private static final int BOUNCES = 3;
    private static final int GRID_PATHS = 32;
    private static final float GRID_STEP = 16;
    /** The tracer's levels are those of a loaded map, which the game has doubled. */
    private static final double STORED_LEVEL = 0.5;
    /** Each sample is the mean over a square this wide, which keeps the steps out of a shadow's edge. */
    private static final double FOOTPRINT = 1.5;

    private final Supplier<PathIntegrator> probes;
    private final List<Box> solids;
    private final Map<Chart, Samples> light;

    /** {@code world} is the same map, imported with any light. */
    Baker(List<Surface> surfaces, List<Box> solids, World world, int paths) {
        this.solids = solids;
        // A glowing crystal has its lamp inside.
        List<Material> materials = world.materials().stream()
                .map(material -> material.takesLight() ? material : material.translucent(0.5f))
                .toList();
        probes = new Tracer(
                        world.toBuilder().materials(materials).globalFog(null).build(), MapLights.of(world), false)
                .at(WorldState.INITIAL, 0, BOUNCES);
        light =
                surfaces.stream()
                        .filter(surface -> surface.shader().isLit())
                        .map(Surface::chart)
                        .distinct()
                        .toList()
                        .parallelStream()
                        .collect(Collectors.toConcurrentMap(chart -> chart, chart -> bake(chart, paths)));
    }

    private Samples bake(Chart chart, int paths) {
        PathIntegrator probe = probes.get();
        return Samples.of(chart, index -> measure(chart, index, paths, probe))
                .blurred()
                .spread()
                .spread();
    }

    private @Nullable Vec measure(Chart chart, int index, int paths, PathIntegrator probe) {
        int column = index % chart.width();
        int row = index / chart.width();
        Spot centre = chart.spot(column, row);
        if (centre == null || isBuried(lifted(centre))) {
            return null;
        }
        Vector3f sum = new Vector3f();
        for (int path = 0; path < paths; path++) {
            // Two irrational steps spread the points evenly over the square.
            double across = (path * 0.7548776662 + 0.5) % 1 - 0.5;
            double down = (path * 0.5698402910 + 0.5) % 1 - 0.5;
            Spot near = chart.spot(column + FOOTPRINT * across, row + FOOTPRINT * down);
            Spot spot = near == null ? centre : near;
            probe.gather(vector(lifted(spot)), vector(spot.normal()), ((long) index << 20) + path, sum);
        }
        return level(probe.mean(sum, paths));
    }

    /** A whole unit clears the chords that stand in for a curve. */
    private static Vec lifted(Spot spot) {
        return spot.position().plus(spot.normal(), 0.875);
    }

    private boolean isBuried(Vec point) {
        return solids.stream()
                .anyMatch(box -> point.minus(box.min()).times(-1).largest() < 0
                        && point.minus(box.max()).largest() < 0);
    }

    @Override
    public Vec on(Chart chart, Vec sample) {
        return light.get(chart).nearest(sample);
    }

    /** The darkest of the six sides is the ambient light, and the rest comes from where the sides are brightest. */
    @Override
    public Probe at(Vec point) {
        PathIntegrator probe = probes.get();
        Vec ambient = null;
        Vec flow = Vec.Z.times(1e-6);
        for (int side = 0; side < 6; side++) {
            Vec normal = Vec.unit(side / 2).times(side % 2 * 2 - 1);
            Vec level = facing(point, normal, probe);
            ambient = ambient == null || level.largest() < ambient.largest() ? level : ambient;
            flow = flow.plus(normal, level.largest());
        }
        Vector3f directed =
                vector(facing(point, flow.normalized(), probe).minus(ambient)).max(new Vector3f());
        return new Probe(ambient, new Vec(directed.x, directed.y, directed.z), flow.normalized());
    }

    private static Vec facing(Vec point, Vec normal, PathIntegrator probe) {
        Vector3f sum = new Vector3f();
        for (int path = 0; path < GRID_PATHS; path++) {
            probe.gather(vector(point), vector(normal), path, sum);
        }
        // Coarse steps drop the noise of so few paths, which would not compress.
        return level(probe.mean(sum, GRID_PATHS).div(GRID_STEP).round().mul(GRID_STEP));
    }

    private static Vec level(Vector3f traced) {
        return new Vec(traced.x, traced.y, traced.z).times(STORED_LEVEL);
    }

    private static Vector3f vector(Vec vec) {
        return new Vector3f((float) vec.x(), (float) vec.y(), (float) vec.z());
    }
}
