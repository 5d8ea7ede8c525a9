package org.quadkit.converters.internal.tool.lightcheck;

import com.google.common.base.Ascii;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.MapEntities;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.entity.Entity;

/** An entity that has a position. */
record PointEntity(Entity entity, String classname, Vector3dc origin) {
    static List<PointEntity> of(World world) {
        return MapEntities.in(world).stream()
                .flatMap(entity -> EntityKeys.statedOrigin(entity)
                        .map(origin ->
                                new PointEntity(entity, Ascii.toLowerCase(entity.className()), new Vector3d(origin)))
                        .stream())
                .toList();
    }

    /** Suns and the templates of glowing textures shine wherever they are put. */
    boolean isLamp() {
        return classname.startsWith("light")
                && !classname.equals("light_environment")
                && !classname.equals("light_surface")
                && EntityKeys.name(entity, "_surface").isEmpty()
                && Stream.of("_sun", "_sunlight2", "_sunlight3", "_sky").allMatch(key -> entity.number(key, 0) == 0);
    }

    /** Whether a player is meant to get here, if need be by a lift, a jump pad or a teleporter. */
    boolean isPlayerGoal() {
        return Stream.of("item_", "weapon_", "ammo_", "info_player_", "info_teleport_dest", "misc_teleporter_dest")
                .anyMatch(classname::startsWith);
    }
}
