package org.quadkit.converters.internal.importer.halflife;

import org.quadkit.converters.internal.game.BinaryMover;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.GameEntity;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;

/** A button or a lever. It is pressed by hand, unless it is flagged to be touched. */
final class HalfLifeButton extends BinaryMover {
    private static final int STAYS_PUT = 1;
    private static final int TOGGLES = 32;
    private static final int BY_TOUCH = 256;
    private static final float USUAL_SPEED = 40;

    private HalfLifeButton(Level level, EntitySpec spec, Stroke stroke) {
        super(level, spec, stroke);
    }

    static HalfLifeButton sliding(Level level, EntitySpec spec) {
        Stroke stroke = MoverKeys.slide(spec, EntityKeys.nonZero(spec.keys(), "lip", 4), USUAL_SPEED);
        boolean moves =
                !EntityKeys.hasFlag(spec.keys(), STAYS_PUT) && stroke.start().distance(stroke.end()) >= 1;
        return new HalfLifeButton(level, spec, moves ? stroke : Stroke.sliding(spec.origin(), ZERO, stroke.pace()));
    }

    static HalfLifeButton rotating(Level level, EntitySpec spec) {
        return new HalfLifeButton(level, spec, MoverKeys.turn(spec, USUAL_SPEED));
    }

    @Override
    protected void use(UseType type) {
        if (!hasFlag(BY_TOUCH)) {
            operate();
        }
    }

    @Override
    protected void bumped() {
        if (hasFlag(BY_TOUCH)) {
            operate();
        }
    }

    @Override
    protected boolean isOperable() {
        return state() == State.AT_START
                ? MultiSource.permits(level, this)
                : state() == State.AT_END && hasFlag(TOGGLES) && number("wait", 1) != -1;
    }

    @Override
    protected void operate() {
        if (!isOperable()) {
            return;
        }
        if (state() == State.AT_START) {
            goOut();
        } else {
            release();
        }
    }

    @Override
    protected void reachedEnd() {
        setFrame(1);
        if (number("wait", 1) > 0 && !hasFlag(TOGGLES)) {
            think(number("wait", 1), this::release);
        }
        fireTargets();
    }

    /** A multisource counts it only while it is in. */
    @Override
    protected void reachedStart() {
        if (hasFlag(TOGGLES)) {
            fireTargets();
        }
        for (GameEntity fired : level.named(target())) {
            if (fired instanceof MultiSource source) {
                source.flip(this);
            }
        }
    }

    private void release() {
        setFrame(0);
        goBack();
    }
}
