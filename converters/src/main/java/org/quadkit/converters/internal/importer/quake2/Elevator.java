package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;

/** {@code trigger_elevator}: sends its train to the corner that the entity which fires it has as {@code pathtarget}. */
final class Elevator extends GameEntity {
    Elevator(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected void use(UseType type) {
        if (level.first(target()).orElse(null) instanceof Quake2Train train) {
            level.caller().ifPresent(caller -> train.sendTo(caller.text("pathtarget")));
        }
    }
}
