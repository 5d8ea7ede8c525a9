package org.quadkit.converters.internal.scene;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Everything that an importer makes of a map, still in true colour. Z is up.
 *
 * @param materials in load order, which breaks ties between equal sort values
 * @param surfaces those of the fixed world, which {@code visibility} refers to, and those of brush entities
 * @param haze fog that fills the whole map
 * @param spawns where a player starts, the best first; never empty
 * @param frameGain 1 or 2: stages blend in a frame that clamps at 1, and the screen shows that frame times this
 * @param entities all that the map lists, drawn or not, in its order
 */
public record World(
        String name,
        List<Material> materials,
        List<Surface> surfaces,
        Visibility visibility,
        List<BrushEntity> brushEntities,
        LightStyles lightStyles,
        List<FogVolume> fogVolumes,
        @Nullable Haze haze,
        List<Portal> portals,
        Solids solids,
        List<Spawn> spawns,
        int frameGain,
        List<Prop> props,
        List<MapEntity> entities,
        Emission emission) {
    /** A map without models or entities. */
    public World(
            String name,
            List<Material> materials,
            List<Surface> surfaces,
            Visibility visibility,
            List<BrushEntity> brushEntities,
            LightStyles lightStyles,
            List<FogVolume> fogVolumes,
            @Nullable Haze haze,
            List<Portal> portals,
            Solids solids,
            List<Spawn> spawns,
            int frameGain) {
        this(
                name,
                materials,
                surfaces,
                visibility,
                brushEntities,
                lightStyles,
                fogVolumes,
                haze,
                portals,
                solids,
                spawns,
                frameGain,
                List.of(),
                List.of(),
                Emission.NONE);
    }

    /** The same map with other things in it. */
    public World withThings(
            List<Material> newMaterials,
            List<Surface> newSurfaces,
            List<BrushEntity> newEntities,
            List<Prop> newProps) {
        return new World(
                name,
                newMaterials,
                newSurfaces,
                visibility,
                newEntities,
                lightStyles,
                fogVolumes,
                haze,
                portals,
                solids,
                spawns,
                frameGain,
                newProps,
                entities,
                emission);
    }

    /** The same map in other looks. */
    public World withLooks(List<Material> newMaterials, List<Surface> newSurfaces, @Nullable Haze newHaze) {
        return new World(
                name,
                newMaterials,
                newSurfaces,
                visibility,
                brushEntities,
                lightStyles,
                fogVolumes,
                newHaze,
                portals,
                solids,
                spawns,
                frameGain,
                props,
                entities,
                emission);
    }

    /** The same map with its list of entities. */
    public World withEntities(List<MapEntity> newEntities) {
        return with(newEntities, emission);
    }

    /** The same map with what its surfaces give off. */
    public World withEmission(Emission newEmission) {
        return with(entities, newEmission);
    }

    private World with(List<MapEntity> newEntities, Emission newEmission) {
        return new World(
                name,
                materials,
                surfaces,
                visibility,
                brushEntities,
                lightStyles,
                fogVolumes,
                haze,
                portals,
                solids,
                spawns,
                frameGain,
                props,
                newEntities,
                newEmission);
    }

    /** Every texture that a material uses, once. */
    public Stream<Texture> textures() {
        return materials.stream().flatMap(Material::textures).distinct();
    }
}
