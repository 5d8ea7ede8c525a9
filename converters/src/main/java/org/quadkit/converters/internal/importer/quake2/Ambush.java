package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.Destructible;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** A monster or an exploding wall that is not there until it is fired. Then it can be shot. */
final class Ambush extends Destructible {
    Ambush(Level level, EntitySpec spec) {
        super(level, spec, true, false);
        setShown(false);
    }

    @Override
    protected void use(UseType type) {
        setShown(true);
    }

    @Override
    protected void activate() {
        // A wall would only be in the way.
        if (!hasBrushModel()) {
            setShown(true);
        }
    }
}
