package org.quadkit.converters.internal.game;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.Bounds;

/**
 * An item or monster that starts on top of a mover, which then carries it. Nothing falls or slides off.
 *
 * @param start where the mover was when the map began
 */
record Rider(GameEntity carrier, Vector3fc start) {
    private static final Pattern DROPS = Pattern.compile("(item|weapon|ammo|key|monster)_.*|misc_explobox2?");

    /** How far above its feet an origin lies in the games' boxes, at most, with room for rounding. */
    private static final float MAX_HEIGHT = 27;

    /** A mover's bounds are grown by a unit. */
    private static final float MIN_HEIGHT = -2;

    /** Call at the map's start. {@code movers} are doors, lifts and trains. */
    static Optional<Rider> of(GameEntity entity, List<GameEntity> movers) {
        if (entity.hasBrushModel() || !DROPS.matcher(entity.className()).matches()) {
            return Optional.empty();
        }
        Vector3fc at = entity.spawnOrigin();
        return movers.stream()
                .filter(mover -> standsOn(at, mover.worldBounds()))
                .findFirst()
                .map(mover -> new Rider(mover, mover.origin()));
    }

    static boolean carries(GameEntity entity) {
        return entity.hasBrushModel() && (entity instanceof BinaryMover || entity instanceof Train);
    }

    /** How far it has been carried. */
    Vector3f offset() {
        return carrier.origin().sub(start);
    }

    private static boolean standsOn(Vector3fc origin, Bounds box) {
        float height = origin.z() - box.maxZ();
        return height >= MIN_HEIGHT
                && height <= MAX_HEIGHT
                && origin.x() > box.minX()
                && origin.x() < box.maxX()
                && origin.y() > box.minY()
                && origin.y() < box.maxY();
    }
}
