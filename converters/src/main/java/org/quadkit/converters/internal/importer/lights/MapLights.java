package org.quadkit.converters.internal.importer.lights;

import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Warnings;

/** Finds the lights of a map, by the rules of its game's compiler. */
public final class MapLights {
    private MapLights() {}

    public static Illumination of(World world) {
        var found = new LightList(world);
        switch (world.emission().game()) {
            case QUAKE, QUAKE2 -> new QuakeLights(found).read();
            case QUAKE3 -> new Quake3Lights(found).read();
            case HALF_LIFE -> new HalfLifeLights(found).read();
        }
        return found.illumination();
    }

    /** Warns if the map has no lights at all, or no light entities. */
    public static void warnOfLack(World world, Warnings warnings) {
        if (new LightList(world).lightEntities().isEmpty()) {
            warnings.warn(
                    world.name(),
                    (of(world).isDark()
                                    ? "the map has no lights at all, so traced light is black"
                                    : "the map has no light entities, so only its surfaces, sky and ambient give light")
                            + (world.emission().game() == Emission.Game.QUAKE3
                                    ? "; q3map2 removes light entities unless worldspawn has _keeplights 1"
                                    : ""));
        }
    }
}
