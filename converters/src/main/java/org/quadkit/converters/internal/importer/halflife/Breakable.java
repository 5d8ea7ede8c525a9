package org.quadkit.converters.internal.importer.halflife;

import org.quadkit.converters.internal.game.Destructible;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.importer.common.EntityKeys;

/** A brush that breaks when it is shot or fired, and by its flags when it is run into or stood on. */
final class Breakable extends Destructible {
    private static final int BY_FIRING_ONLY = 1;
    private static final int BY_TOUCH = 2;
    private static final int BY_WEIGHT = 4;
    private static final int UNBREAKABLE_GLASS = 7;

    /** What running into it at full speed deals. */
    private static final float IMPACT = 3.2f;

    private Breakable(Level level, EntitySpec spec) {
        super(level, spec, !EntityKeys.hasFlag(spec.keys(), BY_FIRING_ONLY), true);
    }

    /** Its yaw is the way that its pieces fly, and does not turn it. */
    static GameEntity of(Level level, EntitySpec spec) {
        GameEntity brush = spec.keys().integer("material", 0) == UNBREAKABLE_GLASS
                ? new GameEntity(level, spec)
                : new Breakable(level, spec);
        brush.setAngles(MoverKeys.angles(spec.keys()).mul(1, 0, 1));
        return brush;
    }

    @Override
    protected void bumped() {
        if (hasFlag(BY_FIRING_ONLY)) {
            return;
        }
        float feet = level.playerEye().z()
                + HalfLifeSpawnRules.INSTANCE.player().bounds().minZ();
        if (hasFlag(BY_TOUCH) && keys.number("health", 0) <= IMPACT) {
            destroy();
        } else if (hasFlag(BY_WEIGHT) && feet >= worldBounds().maxZ() - 2 && !isThinking()) {
            think(number("delay", 0.1f), this::destroy);
        }
    }
}
