package org.quadkit.converters.internal.importer.spawn;

import java.util.Optional;
import org.quadkit.converters.internal.geometry.collision.Brush;
import org.quadkit.converters.internal.geometry.collision.PlayerBox;
import org.quadkit.converters.internal.geometry.collision.TriggerZone;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** The shafts of lifts, and of doors that serve as lifts. */
final class Lifts {
    private static final float USUAL_LIP = 8;
    /** A narrower door is a gate, and one that travels less can be jumped onto. */
    private static final float MIN_DOOR = 48;
    /** How far a shaft reaches below its lowest stop, for a platform that rests a step above the floor. */
    private static final float SILL = 18;

    private static final float LONGEST = 1 << 16;

    private Lifts() {}

    /** The shaft of a platform that fills {@code box} at its highest stop. */
    static Optional<TriggerZone> ofPlatform(Entity lift, Bounds box, PlayerBox player) {
        return shaft(box, -EntityKeys.nonZero(lift, "height", stroke(lift, box)), player);
    }

    /** Empty unless the door is a floor that goes up or down. */
    static Optional<TriggerZone> ofDoor(Entity door, Bounds box, PlayerBox player) {
        float way = EntityKeys.direction(door).z;
        float stroke = stroke(door, box);
        boolean carries = Math.abs(way) > 0.999 && Math.min(stroke, Math.min(box.size().x, box.size().y)) >= MIN_DOOR;
        return carries ? shaft(box, Math.signum(way) * stroke, player) : Optional.empty();
    }

    private static float stroke(Entity mover, Bounds box) {
        return box.size().z - EntityKeys.nonZero(mover, "lip", USUAL_LIP);
    }

    private static Optional<TriggerZone> shaft(Bounds box, float rise, PlayerBox player) {
        float here = box.maxZ() + player.below();
        float there = here + Math.max(-LONGEST, Math.min(LONGEST, rise));
        float top = Math.max(here, there);
        var eyes = new Bounds(box.minX(), box.minY(), Math.min(here, there) - SILL, box.maxX(), box.maxY(), top);
        return Optional.of(new TriggerZone(Brush.filling(eyes.grown(1)), new TriggerEffect.Lift(top)))
                .filter(zone -> eyes.size().isFinite());
    }
}
