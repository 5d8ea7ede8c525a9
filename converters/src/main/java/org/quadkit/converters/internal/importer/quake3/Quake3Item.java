package org.quadkit.converters.internal.importer.quake3;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.scene.Bounds;

/** An item. One with a name appears when it is fired. The walker takes only those that fire something. */
final class Quake3Item extends GameEntity {
    /** Where the game takes a player's origin to touch an item, less the player's box. */
    private static final Bounds BOX = new Bounds(-35, -21, -4, 29, 21, 12);
    /** The game's times go by the kind of item, from 5 seconds to 2 minutes. This is armour's. */
    private static final float USUAL_RESPAWN_SECONDS = 25;

    Quake3Item(Level level, EntitySpec spec) {
        super(level, spec);
        setShown(name().isEmpty());
    }

    @Override
    protected void use(UseType type) {
        stopThinking();
        setShown(true);
    }

    @Override
    protected Bounds touchBox() {
        return target().isEmpty() ? Bounds.EMPTY : BOX.moved(origin());
    }

    @Override
    protected void touched() {
        setShown(false);
        float wait = number("wait", USUAL_RESPAWN_SECONDS);
        if (wait > 0) {
            think(wait, () -> setShown(true));
        }
        fireTargets();
    }

    /** What only a {@code target_give} names is handed over, and never seen. */
    @Override
    protected void activate() {
        if (!name().isEmpty()
                && level.entities().stream()
                        .anyMatch(other -> other.target().equalsIgnoreCase(name())
                                && !other.className().equals("target_give"))) {
            use(UseType.ON);
        }
    }
}
