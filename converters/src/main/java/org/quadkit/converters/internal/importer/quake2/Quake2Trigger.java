package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.Door.Opener;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.Trigger;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.spawn.Pushers;
import org.quadkit.converters.internal.scene.Bounds;
import org.quadkit.formats.entity.Entity;

/** {@code trigger_multiple} and {@code trigger_once}, which may have to be fired before they work. */
final class Quake2Trigger extends Trigger {
    private static final int NOT_FOR_PLAYERS = 2;
    private static final int STARTS_OFF = 4;
    /** Where old maps have that flag on a {@code trigger_once}. */
    private static final int ONCE_STARTS_OFF = 1;

    private boolean isEnabled;

    Quake2Trigger(Level level, EntitySpec spec, boolean once) {
        super(level, spec, behavior(spec.keys(), once));
        isEnabled = !hasFlag(once ? STARTS_OFF | ONCE_STARTS_OFF : STARTS_OFF);
    }

    private static Behavior behavior(Entity keys, boolean once) {
        return new Behavior(
                EntityKeys.hasFlag(keys, NOT_FOR_PLAYERS) ? Opener.NOTHING : Opener.FIELD,
                once ? -1 : EntityKeys.nonZero(keys, "wait", 0.2f),
                Pushers.hasAngles(keys) ? EntityKeys.direction(keys) : ZERO);
    }

    @Override
    protected void use(UseType type) {
        if (isEnabled) {
            trip();
        }
        isEnabled = true;
    }

    @Override
    protected Bounds touchBox() {
        return isEnabled ? super.touchBox() : Bounds.EMPTY;
    }

    @Override
    protected void activate() {
        isEnabled = true;
    }

    @Override
    protected Object phase() {
        return isEnabled;
    }
}
