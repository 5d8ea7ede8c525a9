package org.quadkit.converters.internal.importer.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.GameRules;
import org.quadkit.converters.internal.importer.common.MapEntities;
import org.quadkit.converters.internal.importer.quake3.ModelEnvironment;
import org.quadkit.converters.internal.importer.shader.ModelShaders;
import org.quadkit.converters.internal.importer.spawn.ClassTable;
import org.quadkit.converters.internal.scene.ModelLight;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.converters.internal.source.MapFormat;
import org.quadkit.formats.entity.Entity;

/**
 * What a game decides about the things in one of its maps.
 *
 * @param present the entities that are there when the map starts
 * @param eyeHeight how far the eye is above the feet, for the world's solids
 * @param longestDrop how far the game looks for a floor
 */
record Site(
        ClassTable table,
        Entity worldspawn,
        List<Entity> present,
        Function<Vector3fc, ModelLight> light,
        ToIntFunction<Vector3fc> fog,
        Supplier<ModelShaders> shaders,
        float eyeHeight,
        float longestDrop) {

    static Site ofQuake3(World world, ModelEnvironment around, Supplier<ModelShaders> shaders) {
        List<Entity> all = MapEntities.in(world);
        return new Site(
                ClassTable.QUAKE3,
                EntityKeys.worldspawn(all),
                inFreeForAll(all),
                around::light,
                around::fog,
                shaders,
                GameRules.QUAKE3.player().below(),
                4096);
    }

    /** Of a map of any other game. */
    static Site of(World world, MapFormat format, Supplier<ModelShaders> shaders) {
        List<Entity> all = MapEntities.in(world);
        ClassTable table = switch (format) {
            case QUAKE2 -> ClassTable.QUAKE2;
            case HALF_LIFE -> ClassTable.HALF_LIFE;
            default -> ClassTable.QUAKE;
        };
        List<Entity> present = table == ClassTable.HALF_LIFE
                ? all
                : all.stream().filter(EntityKeys::isOnNormalSkill).toList();
        var light =
                new FloorLight(world, table == ClassTable.QUAKE ? FloorLight.Rules.QUAKE : FloorLight.Rules.AS_FOUND);
        return new Site(
                table,
                EntityKeys.worldspawn(all),
                table == ClassTable.QUAKE2 ? firstOfTeams(present) : present,
                light::at,
                origin -> Surface.NO_FOG,
                shaders,
                (table == ClassTable.HALF_LIFE ? GameRules.HALF_LIFE : GameRules.QUAKE)
                        .player()
                        .below(),
                table == ClassTable.QUAKE ? 256 : 4096);
    }

    /** An item with a name waits for a trigger. */
    private static List<Entity> inFreeForAll(List<Entity> all) {
        return firstOfTeams(all.stream().filter(EntityKeys::isInFreeForAll).toList()).stream()
                .filter(entity -> isMover(entity) || entity.get("targetname").isEmpty())
                .toList();
    }

    /** The items of a team take turns. */
    private static List<Entity> firstOfTeams(List<Entity> entities) {
        Set<String> teams = new HashSet<>();
        List<Entity> first = new ArrayList<>();
        for (Entity entity : entities) {
            if (isMover(entity) || entity.get("team").map(teams::add).orElse(true)) {
                first.add(entity);
            }
        }
        return first;
    }

    private static boolean isMover(Entity entity) {
        return entity.className().startsWith("func_");
    }
}
