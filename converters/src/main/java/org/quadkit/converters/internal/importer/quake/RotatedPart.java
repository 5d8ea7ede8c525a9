package org.quadkit.converters.internal.importer.quake;

import org.joml.Vector3f;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.scene.Transform;

/**
 * What a rotator of Scourge of Armagon moves. Quake cannot turn a hull, so a {@code rotate_object} is seen, and
 * {@code func_movewall}s, whose middles go round with it, are felt.
 */
final class RotatedPart extends GameEntity {
    private final boolean turns;
    private @Nullable GameEntity pivot;

    RotatedPart(Level level, EntitySpec spec, boolean turns) {
        super(level, spec);
        this.turns = turns;
        if (turns) {
            setAngles(new Vector3f(EntityKeys.angles(keys)));
        }
    }

    /** Makes the targets of {@code rotator} follow it. */
    static void attachTargets(Level level, GameEntity rotator) {
        for (GameEntity target : level.named(rotator.target())) {
            if (target instanceof RotatedPart part) {
                part.pivot = rotator;
            }
        }
    }

    @Override
    public Transform transform() {
        if (pivot == null) {
            return super.transform();
        }
        Transform pose = pivot.transform();
        Vector3f anchor = turns ? new Vector3f() : bounds().middle();
        Vector3f origin = pose.pointToWorld(
                        new Vector3f(spawnOrigin()).add(anchor).sub(pivot.spawnOrigin()))
                .sub(anchor);
        return turns ? new Transform(origin, pose.rotation()) : Transform.at(origin);
    }

    @Override
    protected boolean hasMoved() {
        return pivot != null || super.hasMoved();
    }
}
