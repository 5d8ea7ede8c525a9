package org.quadkit.converters.internal.game;

/** A monster, a barrel or a breakable wall. There is no combat: one shot removes it, and fires its targets. */
public class Destructible extends GameEntity {
    private final boolean isShootable;
    private final boolean breaksWhenFired;

    public Destructible(Level level, EntitySpec spec, boolean isShootable, boolean breaksWhenFired) {
        super(level, spec);
        this.isShootable = isShootable;
        this.breaksWhenFired = breaksWhenFired;
    }

    protected final void destroy() {
        remove();
        fireTargets();
    }

    @Override
    protected void use(UseType type) {
        if (breaksWhenFired) {
            destroy();
        }
    }

    @Override
    protected boolean isOperable() {
        return isShootable;
    }

    @Override
    protected void operate() {
        destroy();
    }

    @Override
    protected void activate() {
        if (breaksWhenFired) {
            remove();
        }
    }
}
