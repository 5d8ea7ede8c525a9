package org.quadkit.converters.internal.survey;

import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.World;

/** An entity that has a position. */
record Thing(MapEntity entity, String classname, Vector3dc origin) {
    static List<Thing> of(World world) {
        return world.entities().stream()
                .flatMap(
                        entity -> entity
                                .vector("origin")
                                .map(origin -> new Thing(entity, entity.className(), new Vector3d(origin)))
                                .stream())
                .toList();
    }

    /** Suns and the templates of glowing textures shine wherever they are put. */
    boolean isLamp() {
        return classname.startsWith("light")
                && !classname.equals("light_environment")
                && !classname.equals("light_surface")
                && entity.value("_surface").isEmpty()
                && Stream.of("_sun", "_sunlight2", "_sunlight3", "_sky").allMatch(key -> entity.number(key) == 0);
    }

    /** Whether a player is meant to get here, if need be by a lift, a jump pad or a teleporter. */
    boolean drawsPlayers() {
        return Stream.of("item_", "weapon_", "ammo_", "info_player_", "info_teleport_dest", "misc_teleporter_dest")
                .anyMatch(classname::startsWith);
    }
}
