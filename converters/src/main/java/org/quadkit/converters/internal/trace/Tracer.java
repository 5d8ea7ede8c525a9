package org.quadkit.converters.internal.trace;

import java.util.List;
import java.util.function.Supplier;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.LightStyles;
import org.quadkit.converters.internal.scene.World;

/** A world and its lights, ready for paths. Safe to share between threads. */
public final class Tracer {
    final Illumination illumination;
    final LightStyles styles;
    final StaticGeometry fixed;
    final Intersectable walls;
    final LeafLights lights;
    private final World world;
    private final List<InstanceBvh.Thing> things;

    /** With {@code thingsCastShadows}, brush entities and models are in the way too. */
    public Tracer(World world, Illumination illumination, boolean thingsCastShadows) {
        this.world = world;
        this.illumination = illumination;
        styles = world.lightStyles();
        fixed = new StaticGeometry(world);
        walls = fixed.obstruction();
        lights = new LeafLights(world, illumination, fixed.skins);
        things = thingsCastShadows ? InstanceBvh.of(world, fixed.skins) : List.of();
    }

    private Tracer(Tracer other, Illumination illumination) {
        world = other.world;
        this.illumination = illumination;
        styles = other.styles;
        fixed = other.fixed;
        walls = other.walls;
        lights = new LeafLights(world, illumination, fixed.skins);
        things = other.things;
    }

    /** The same world in other light, without the cost of preparing its surfaces again. */
    public Tracer litBy(Illumination other) {
        return new Tracer(this, other);
    }

    /**
     * The world at a time, with its models posed and its light styles running. It gives each thread a probe of its own.
     *
     * @param bounces how often light may be reflected on its way; 0 is direct light and sky light alone
     */
    public Supplier<PathIntegrator> at(double seconds, int bounces) {
        InstanceBvh moment = new InstanceBvh(things, seconds);
        return () -> new PathIntegrator(this, moment, LightStyles.stepAt(seconds), bounces);
    }
}
