package org.quadkit.converters.internal.importer;

import org.quadkit.converters.internal.importer.common.LightList;
import org.quadkit.converters.internal.importer.game.GameProfile;
import org.quadkit.converters.internal.scene.Illumination;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.Warnings;

/** Finds the lights of a map, by the rules of its game's light compiler. */
public final class MapLights {
    private MapLights() {}

    /** A world of no game has none. */
    public static Illumination of(World world) {
        var lights = new LightList(world);
        Games.of(world).ifPresent(game -> game.readLights(lights));
        return lights.illumination();
    }

    /** Warns if the map has no lights at all, or no light entities. */
    public static void warnOfLack(World world, Warnings warnings) {
        if (new LightList(world).lightEntities().isEmpty()) {
            warnings.warn(
                    world.name(),
                    (of(world).isDark()
                                    ? "the map has no lights at all, so traced light is black"
                                    : "the map has no light entities, so only its surfaces, sky and ambient give light")
                            + Games.of(world)
                                    .flatMap(GameProfile::whyLightsVanish)
                                    .map(why -> "; " + why)
                                    .orElse(""));
        }
    }
}
