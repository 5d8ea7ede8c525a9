package org.quadkit.converters.internal.survey;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.quadkit.converters.internal.scene.MapEntity;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.internal.Numbers;

/** An entity that has a position. */
record Thing(MapEntity entity, String classname, Vector3dc origin) {
    static List<Thing> of(World world) {
        List<Thing> things = new ArrayList<>();
        for (MapEntity entity : world.entities()) {
            double[] xyz = Splitter.on(CharMatcher.whitespace())
                    .omitEmptyStrings()
                    .splitToStream(value(entity, "origin"))
                    .mapToDouble(Numbers::atof)
                    .toArray();
            if (xyz.length >= 3 && new Vector3d(xyz).isFinite()) {
                things.add(new Thing(entity, Ascii.toLowerCase(value(entity, "classname")), new Vector3d(xyz)));
            }
        }
        return things;
    }

    /** As in the games, the last of a repeated key counts. */
    static String value(MapEntity entity, String key) {
        return entity.pairs().stream()
                .filter(pair -> Ascii.equalsIgnoreCase(pair.key(), key))
                .map(MapEntity.Pair::value)
                .reduce("", (earlier, later) -> later);
    }

    /** Suns and the templates of glowing textures shine wherever they are put. */
    boolean isLamp() {
        return classname.startsWith("light")
                && !classname.equals("light_environment")
                && !classname.equals("light_surface")
                && value(entity, "_surface").isEmpty()
                && Stream.of("_sun", "_sunlight2", "_sunlight3", "_sky")
                        .allMatch(key -> Numbers.atof(value(entity, key)) == 0);
    }

    /** Whether a player is meant to get here, if need be by a lift, a jump pad or a teleporter. */
    boolean drawsPlayers() {
        return Stream.of("item_", "weapon_", "ammo_", "info_player_", "info_teleport_dest", "misc_teleporter_dest")
                .anyMatch(classname::startsWith);
    }
}
