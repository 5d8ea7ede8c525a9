package org.quadkit.converters.internal.importer.quake2;

import java.util.List;
import java.util.Optional;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.scene.Plane;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;

/** The contents that carry a player along: in a liquid a current, and on a solid brush a conveyor. */
final class Currents {
    /** The flags for east, north, west, south, up and down follow each other from this bit. */
    private static final int FIRST_BIT = 18;

    static final int ANY = 0b111111 << FIRST_BIT;

    private static final float CONVEYOR_SPEED = 100;
    /** The game asks for 400, limits that to a player's 300, and halves it for a swimmer. */
    private static final float CURRENT_SPEED = 150;
    /** A wind's vertical part is an acceleration, which a liquid's drag turns into about the same speed. */
    private static final float DRAG_PER_SECOND = 6;

    private Currents() {}

    static Optional<TriggerZone> zone(int contents, List<Plane> sides, Vector3fc origin, PlayerBox player) {
        int flags = contents >> FIRST_BIT;
        var way = new Vector3f(
                (flags & 1) - ((flags >> 2) & 1),
                ((flags >> 1) & 1) - ((flags >> 3) & 1),
                ((flags >> 4) & 1) - ((flags >> 5) & 1));
        if ((contents & Quake2Bsp.CONTENTS_LIQUID) != 0 && way.lengthSquared() > 0) {
            var wind = new TriggerEffect.Wind(way.normalize(CURRENT_SPEED).mul(1, 1, DRAG_PER_SECOND));
            // It is felt from the ankles up.
            return Brush.of(sides, origin, new PlayerBox(0.125f, player.below() - 1, 0))
                    .map(region -> new TriggerZone(region, wind));
        }
        if ((contents & (Quake2Bsp.CONTENTS_SOLID | Quake2Bsp.CONTENTS_WINDOW)) == 0 || (way.x == 0 && way.y == 0)) {
            return Optional.empty();
        }
        var wind = new TriggerEffect.Wind(way.mul(CONVEYOR_SPEED, CONVEYOR_SPEED, 0));
        // Only one who stands on it is in the brush raised by a unit.
        return Brush.of(sides, origin.add(0, 0, 1, new Vector3f()), player)
                .map(region -> new TriggerZone(region, wind));
    }
}
