package org.quadkit.converters.internal.scene;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an importer makes of a map, still in true colour. Z is up.
 *
 * @param materials in load order, which breaks ties between equal sort values
 * @param surfaces those of the fixed world, which {@code visibility} refers to, and those of brush entities
 * @param instances brush entities, then models; this order breaks ties in drawing
 * @param globalFog fog that fills the whole map
 * @param spawns where a player starts, the best first; never empty
 * @param frameGain 1 or 2: stages blend in a frame that clamps at 1, and the screen shows that frame times this
 * @param entities all that the map lists, drawn or not, in its order
 * @param entitySpawns those that game logic runs, in the same order; none in a world that stands still
 */
public record World(
        String name,
        List<Material> materials,
        List<Surface> surfaces,
        Visibility visibility,
        List<Instance> instances,
        Simulation simulation,
        LightStyles lightStyles,
        List<FogVolume> fogVolumes,
        @Nullable GlobalFog globalFog,
        List<Portal> portals,
        CollisionWorld collision,
        List<SpawnPoint> spawns,
        int frameGain,
        List<MapEntity> entities,
        List<EntitySpawn> entitySpawns,
        Emission emission,
        List<ParticleSource> particleSources) {

    /** Every texture that a material uses, once. */
    public Stream<Texture> textures() {
        return materials.stream().flatMap(Material::textures).distinct();
    }

    /** Every surface that is drawn in a state: the static world's, then the brush instances'. */
    public Stream<PlacedSurface> placedSurfaces(WorldState state) {
        return Stream.concat(staticSurfaces(), instanceSurfaces(state));
    }

    /** The surfaces that a leaf lists and no instance owns, by rising number. */
    public Stream<PlacedSurface> staticSurfaces() {
        return staticSurfaceNumbers().stream().mapToObj(this::placedStatic);
    }

    /** The same surfaces in the order in which the leaves first list them, for users whose ties go by that. */
    public Stream<PlacedSurface> staticSurfacesInLeafOrder() {
        BitSet numbers = staticSurfaceNumbers();
        return visibility.leaves().stream()
                .flatMapToInt(leaf -> Arrays.stream(leaf.surfaces()))
                .filter(numbers::get)
                .distinct()
                .mapToObj(this::placedStatic);
    }

    /** The numbers of {@link #staticSurfaces}, in a new set. */
    public BitSet staticSurfaceNumbers() {
        BitSet listed = visibility.listedSurfaces();
        // A map keeps the leaves of its brush entities in the same list as the world's.
        brushInstances()
                .forEach(brush -> listed.clear(brush.firstSurface(), brush.firstSurface() + brush.surfaceCount()));
        return listed;
    }

    private PlacedSurface placedStatic(int number) {
        return new PlacedSurface(number, surfaces.get(number), PlacedSurface.STATIC, Transform.IDENTITY);
    }

    /** The surfaces of all brush instances that are present in a state, in the instances' order. */
    public Stream<PlacedSurface> instanceSurfaces(WorldState state) {
        return IntStream.range(0, instances.size()).boxed().flatMap(instance -> surfacesOf(instance, state));
    }

    /** One instance's surfaces: none for a model, or for an instance that is absent. */
    public Stream<PlacedSurface> surfacesOf(int instance, WorldState state) {
        if (!(instances.get(instance) instanceof BrushInstance brush) || !state.isPresent(instance)) {
            return Stream.empty();
        }
        Transform transform = state.transform(this, instance);
        int first = brush.firstSurfaceIn(state.frame(instance));
        return IntStream.range(first, first + brush.surfaceCount())
                .mapToObj(number -> new PlacedSurface(number, surfaces.get(number), instance, transform));
    }

    /** The same instances in the same order, with each model replaced. */
    public List<Instance> instancesWith(UnaryOperator<ModelInstance> change) {
        return instances.stream()
                .map(instance -> instance instanceof ModelInstance model ? change.apply(model) : instance)
                .toList();
    }

    /** The instances that are brush entities, in order. */
    public List<BrushInstance> brushInstances() {
        return instancesOf(BrushInstance.class);
    }

    /** The instances that are models, in order. */
    public List<ModelInstance> modelInstances() {
        return instancesOf(ModelInstance.class);
    }

    private <T extends Instance> List<T> instancesOf(Class<T> kind) {
        return instances.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Starts an empty world in steady light. */
    public static Builder builder(String name, Visibility visibility) {
        return new Builder(name, visibility);
    }

    public Builder toBuilder() {
        return builder(name, visibility)
                .materials(materials)
                .surfaces(surfaces)
                .instances(instances)
                .simulation(simulation)
                .lightStyles(lightStyles)
                .fogVolumes(fogVolumes)
                .globalFog(globalFog)
                .portals(portals)
                .collision(collision)
                .spawns(spawns)
                .frameGain(frameGain)
                .entities(entities)
                .entitySpawns(entitySpawns)
                .emission(emission)
                .particleSources(particleSources);
    }

    /** Has a setter for each component. */
    public static final class Builder {
        private final String name;
        private Visibility visibility;
        private List<Material> materials = List.of();
        private List<Surface> surfaces = List.of();
        private List<Instance> instances = List.of();
        private Simulation simulation = Simulation.STATIC;
        private LightStyles lightStyles = LightStyles.STEADY;
        private List<FogVolume> fogVolumes = List.of();
        private @Nullable GlobalFog globalFog;
        private List<Portal> portals = List.of();
        private CollisionWorld collision = CollisionWorld.NONE;
        private List<SpawnPoint> spawns = List.of();
        private int frameGain = 1;

        private List<MapEntity> entities = List.of();
        private List<EntitySpawn> entitySpawns = List.of();
        private Emission emission = Emission.NONE;
        private List<ParticleSource> particleSources = List.of();

        private Builder(String name, Visibility visibility) {
            this.name = name;
            this.visibility = visibility;
        }

        public Builder materials(List<Material> value) {
            materials = value;
            return this;
        }

        public Builder surfaces(List<Surface> value) {
            surfaces = value;
            return this;
        }

        public Builder visibility(Visibility value) {
            visibility = value;
            return this;
        }

        public Builder instances(List<? extends Instance> value) {
            instances = List.copyOf(value);
            return this;
        }

        public Builder lightStyles(LightStyles value) {
            lightStyles = value;
            return this;
        }

        public Builder fogVolumes(List<FogVolume> value) {
            fogVolumes = value;
            return this;
        }

        public Builder globalFog(@Nullable GlobalFog value) {
            globalFog = value;
            return this;
        }

        public Builder portals(List<Portal> value) {
            portals = value;
            return this;
        }

        public Builder collision(CollisionWorld value) {
            collision = value;
            return this;
        }

        public Builder spawns(List<SpawnPoint> value) {
            spawns = value;
            return this;
        }

        public Builder frameGain(int value) {
            frameGain = value;
            return this;
        }

        public Builder instances(List<BrushInstance> brushes, List<ModelInstance> models) {
            return instances(
                    Stream.<Instance>concat(brushes.stream(), models.stream()).toList());
        }

        public Builder simulation(Simulation value) {
            simulation = value;
            return this;
        }

        public Builder entities(List<MapEntity> value) {
            entities = value;
            return this;
        }

        public Builder entitySpawns(List<EntitySpawn> value) {
            entitySpawns = value;
            return this;
        }

        public Builder emission(Emission value) {
            emission = value;
            return this;
        }

        public Builder particleSources(List<ParticleSource> value) {
            particleSources = value;
            return this;
        }

        public World build() {
            return new World(
                    name,
                    materials,
                    surfaces,
                    visibility,
                    instances,
                    simulation,
                    lightStyles,
                    fogVolumes,
                    globalFog,
                    portals,
                    collision,
                    spawns,
                    frameGain,
                    entities,
                    entitySpawns,
                    emission,
                    particleSources);
        }
    }
}
