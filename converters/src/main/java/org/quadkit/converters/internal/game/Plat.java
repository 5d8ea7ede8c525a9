package org.quadkit.converters.internal.game;

import java.util.List;
import org.joml.Vector3f;
import org.quadkit.converters.internal.scene.Bounds;

/** A lift that rises while somebody stands in the middle of it. It is built at its top, and rests at its bottom. */
public class Plat extends BinaryMover {
    /** The height of the field above the platform. */
    private static final float FIELD_HEIGHT = 8;

    private final Behavior behavior;
    private final Bounds field;

    /** One that has a name waits at its top until it is fired. */
    private boolean isLocked;

    /**
     * A plat's keys, as its game reads them.
     *
     * @param drop how far it travels
     * @param waitSeconds how long it stays at its top when nobody is on it
     * @param inset how far the field lies inside its edges
     * @param lowField whether only a player at its bottom calls it
     */
    public record Behavior(float drop, Pace pace, double waitSeconds, float inset, boolean lowField) {}

    public Plat(Level level, EntitySpec spec, Behavior behavior) {
        super(
                level,
                spec,
                Stroke.sliding(spec.origin(), new Vector3f(0, 0, -behavior.drop), behavior.pace)
                        .reversedIf(true));
        this.behavior = behavior;
        field = field(bounds().moved(spec.origin()), behavior);
        isLocked = !name().isEmpty();
        if (isLocked) {
            placeAtEnd();
        }
    }

    private static Bounds field(Bounds top, Behavior behavior) {
        Vector3f middle = top.middle();
        float insetX = Math.min(behavior.inset, top.maxX() - middle.x);
        float insetY = Math.min(behavior.inset, top.maxY() - middle.y);
        float bottom = top.maxZ() - behavior.drop;
        return new Bounds(
                top.minX() + insetX,
                top.minY() + insetY,
                bottom,
                top.maxX() - insetX,
                top.maxY() - insetY,
                (behavior.lowField ? bottom : top.maxZ()) + FIELD_HEIGHT);
    }

    @Override
    protected void use(UseType type) {
        if (isLocked) {
            isLocked = false;
            goBack();
        }
    }

    @Override
    protected Bounds touchBox() {
        return isLocked ? Bounds.EMPTY : field;
    }

    @Override
    protected void touched() {
        if (state() == State.AT_START) {
            goOut();
        } else if (state() == State.AT_END) {
            goBackAfter(1);
        }
    }

    @Override
    protected void reachedEnd() {
        goBackAfter(behavior.waitSeconds);
    }

    @Override
    protected void blocked() {
        reverse();
    }

    @Override
    protected void activate() {
        use(UseType.ON);
    }

    @Override
    protected Object phase() {
        return List.of(state(), isLocked);
    }
}
