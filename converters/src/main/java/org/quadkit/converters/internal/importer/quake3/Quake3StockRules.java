package org.quadkit.converters.internal.importer.quake3;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.StockRules;

/** The behaviour that the game's code gives to each class. */
final class Quake3StockRules implements StockRules {
    @Override
    public Conventions conventions() {
        return new Conventions(true, true, true, 0.1);
    }

    @Override
    public GameEntity spawn(Level level, EntitySpec spec) {
        return new GameEntity(level, spec);
    }
}
