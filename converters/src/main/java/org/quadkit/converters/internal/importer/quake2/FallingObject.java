package org.quadkit.converters.internal.importer.quake2;

import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.scene.TriggerEffect;

/** {@code func_object}: a brush that falls to the floor, at the start or when it is fired. */
final class FallingObject extends GameEntity {
    private static final double RELEASE_SECONDS = 0.2;

    FallingObject(Level level, EntitySpec spec) {
        super(level, spec);
        setShown(!Quake2SpawnRules.appearsLater(keys));
    }

    @Override
    protected void link() {
        if (isPresent()) {
            think(RELEASE_SECONDS, this::fall);
        }
    }

    @Override
    protected void use(UseType type) {
        if (!isPresent()) {
            setShown(true);
            fall();
        }
    }

    @Override
    protected void activate() {
        if (!name().isEmpty()) {
            use(UseType.ON);
        }
    }

    private void fall() {
        double height = level.clearanceBelow(this);
        if (height > 0) {
            travel(
                    origin().sub(0, 0, (float) height),
                    angles(),
                    Math.sqrt(2 * height / TriggerEffect.GRAVITY),
                    time -> time * time,
                    () -> {});
        }
    }
}
