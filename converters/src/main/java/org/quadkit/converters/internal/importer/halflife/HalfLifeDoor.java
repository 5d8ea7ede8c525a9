package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.game.BinaryMover;
import org.quadkit.converters.internal.game.EntitySpec;
import org.quadkit.converters.internal.game.Level;
import org.quadkit.converters.internal.game.UseType;
import org.quadkit.converters.internal.importer.common.EntityKeys;

/** A door, or a pool that moves as one. It opens at a touch or by hand, and fires its targets at each end of its way. */
final class HalfLifeDoor extends BinaryMover {
    private static final int ONE_WAY = 16;
    private static final int TOGGLES = 32;
    private static final int BY_HAND_ONLY = 256;
    private static final float USUAL_SPEED = 100;

    private final Kind kind;
    private boolean swingsTheOtherWay;
    private boolean isHeldOpen;

    enum Kind {
        SLIDING,
        ROTATING,
        /** A mod's door, whose flags and price are unknown: it slides at a touch or by hand, and stays open. */
        FOREIGN
    }

    HalfLifeDoor(Level level, EntitySpec spec, Kind kind) {
        super(level, spec, strokeOf(spec, kind));
        this.kind = kind;
        if (kind == Kind.ROTATING && hasFlag(MoverKeys.STARTS_OPEN)) {
            setAngles(MoverKeys.turn(spec, USUAL_SPEED).endAngles());
        }
    }

    private static Stroke strokeOf(EntitySpec spec, Kind kind) {
        boolean startsOpen = kind != Kind.FOREIGN && EntityKeys.hasFlag(spec.keys(), MoverKeys.STARTS_OPEN);
        if (kind != Kind.ROTATING) {
            return MoverKeys.slide(spec, spec.keys().number("lip", 0), USUAL_SPEED)
                    .reversedIf(startsOpen);
        }
        Stroke turn = MoverKeys.turn(spec, USUAL_SPEED);
        // The game fails to swap the ends of a rotating door that starts open: once shut, it stays so.
        return startsOpen
                ? new Stroke(turn.start(), turn.startAngles(), turn.end(), turn.startAngles(), turn.pace())
                : turn;
    }

    @Override
    protected Stroke stroke() {
        Stroke way = super.stroke();
        return swingsTheOtherWay
                ? new Stroke(
                        way.start(),
                        way.startAngles(),
                        way.end(),
                        way.endAngles().negate(new Vector3f()),
                        way.pace())
                : way;
    }

    @Override
    protected void use(UseType type) {
        if (!canStart()) {
            return;
        }
        if (state() == State.AT_END) {
            goBack();
        } else {
            goOut();
        }
    }

    @Override
    protected void bumped() {
        if (opensAtTouch()) {
            operate();
        }
    }

    /** A hand reaches what a body could open. */
    @Override
    protected boolean isOperable() {
        return (opensAtTouch() || hasFlag(BY_HAND_ONLY)) && canStart();
    }

    /** A door on upright hinges swings away from the player. */
    @Override
    protected void operate() {
        if (kind == Kind.ROTATING && state() == State.AT_START && !hasFlag(ONE_WAY) && MoverKeys.axis(keys).y != 0) {
            swingsTheOtherWay = new Vector3f(level.playerEye()).sub(origin()).cross(level.playerForward()).z < 0;
        }
        use(UseType.TOGGLE);
    }

    @Override
    protected void reachedEnd() {
        goBackAfter(returnsAlone() ? keys.number("wait", 0) : -1);
        if (hasFlag(MoverKeys.STARTS_OPEN)) {
            level.fire(this, text("netname"), UseType.TOGGLE);
        }
        fireTargets();
    }

    @Override
    protected void reachedStart() {
        swingsTheOtherWay = false;
        fireTargets();
        if (!hasFlag(MoverKeys.STARTS_OPEN)) {
            level.fire(this, text("netname"), UseType.TOGGLE);
        }
    }

    @Override
    protected void blocked() {
        if (keys.number("wait", 0) >= 0 && kind != Kind.FOREIGN && !isHeldOpen) {
            reverse();
        }
    }

    @Override
    protected void activate() {
        isHeldOpen = true;
        if (state() == State.AT_END) {
            stopThinking();
        } else if (state() != State.OUTBOUND) {
            goOut();
        }
    }

    @Override
    protected Object phase() {
        return List.of(state(), swingsTheOtherWay, isHeldOpen);
    }

    private boolean opensAtTouch() {
        return kind == Kind.FOREIGN || (name().isEmpty() && !hasFlag(BY_HAND_ONLY) && keys.integer("skin", 0) == 0);
    }

    /** The engine never runs a mover's thought that is due at once, so a wait of 0 is for ever too. */
    private boolean returnsAlone() {
        return kind != Kind.FOREIGN && !hasFlag(TOGGLES) && !isHeldOpen && keys.number("wait", 0) > 0;
    }

    private boolean canStart() {
        boolean canShut = state() == State.AT_END && kind != Kind.FOREIGN && hasFlag(TOGGLES) && !isHeldOpen;
        return (state() == State.AT_START || canShut) && MultiSource.permits(level, this);
    }
}
