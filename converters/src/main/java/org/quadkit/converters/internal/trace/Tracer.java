package org.quadkit.converters.internal.trace;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.scene.WorldState;

/** A world and its lights, ready for paths. Safe to share between threads. */
public final class Tracer {
    final Illumination illumination;
    final StaticGeometry fixed;
    final Intersectable staticSurfaces;
    final LeafLights lights;
    private final World world;
    /** One for each instance as it was loaded, or none if instances cast no shadows. */
    private final List<ShadowCaster> initialCasters;

    /** With {@code instancesCastShadows}, brush entities and models are in the way too. */
    public Tracer(World world, Illumination illumination, boolean instancesCastShadows) {
        this.world = world;
        this.illumination = illumination;
        fixed = new StaticGeometry(world);
        staticSurfaces = fixed.obstruction();
        lights = new LeafLights(world, illumination, fixed.rayMaterials);
        initialCasters = IntStream.range(
                        0, instancesCastShadows ? world.instances().size() : 0)
                .mapToObj(instance -> ShadowCaster.of(world, instance, WorldState.INITIAL, fixed.rayMaterials))
                .toList();
    }

    private Tracer(Tracer other, Illumination illumination) {
        world = other.world;
        this.illumination = illumination;
        fixed = other.fixed;
        staticSurfaces = other.staticSurfaces;
        lights = new LeafLights(world, illumination, fixed.rayMaterials);
        initialCasters = other.initialCasters;
    }

    /** The same world in other light, without the cost of preparing its surfaces again. */
    public Tracer litBy(Illumination other) {
        return new Tracer(this, other);
    }

    /**
     * The world in a state and at a time, with its models posed and its light styles running. It gives each thread a integrator of its own.
     *
     * @param bounces how often light may be reflected on its way; 0 is direct light and sky light alone
     */
    public Supplier<PathIntegrator> at(WorldState state, double seconds, int bounces) {
        List<ShadowCaster> casters = IntStream.range(0, initialCasters.size())
                .filter(state::isPresent)
                .mapToObj(instance -> state.isMoved(instance) || state.models().containsKey(instance)
                        ? ShadowCaster.of(world, instance, state, fixed.rayMaterials)
                        : initialCasters.get(instance))
                .filter(caster -> !caster.bounds().isEmpty())
                .toList();
        InstanceBvh instances = new InstanceBvh(casters, seconds);
        LightStyles styles = world.lightStyles().in(state);
        return () -> new PathIntegrator(this, instances, styles, LightStyles.stepAt(seconds), bounces);
    }
}
