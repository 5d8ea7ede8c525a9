package org.quadkit.converters.internal.importer.quake;

import org.joml.Vector3f;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.Rotator;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;

/** Scourge of Armagon's {@code func_rotate_entity}, which spins its targets about itself. */
final class RotateEntity extends Rotator {
    private static final int TOGGLES = 1;
    private static final int STARTS_ON = 2;

    RotateEntity(Level level, EntitySpec spec) {
        super(
                level,
                spec,
                new Vector3f(spec.keys().vector("rotate")),
                spec.keys().number("speed", 0),
                EntityKeys.hasFlag(spec.keys(), STARTS_ON));
        setAngles(new Vector3f(EntityKeys.angles(keys)));
    }

    @Override
    protected void link() {
        RotatedPart.attachTargets(level, this);
        if (hasFlag(STARTS_ON)) {
            spin(new Vector3f(keys.vector("rotate")), 0);
        }
    }

    @Override
    protected void use(UseType type) {
        super.use(hasFlag(TOGGLES) ? type : UseType.ON);
    }
}
