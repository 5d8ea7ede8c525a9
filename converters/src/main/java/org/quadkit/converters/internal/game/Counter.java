package org.quadkit.converters.internal.game;

/** Fires its targets once it has been fired so many times. */
public final class Counter extends GameEntity {
    private final boolean tellsCount;
    private int left;

    public Counter(Level level, EntitySpec spec, int count, boolean tellsCount) {
        super(level, spec);
        this.tellsCount = tellsCount;
        left = count;
    }

    @Override
    protected void use(UseType type) {
        if (left <= 0) {
            return;
        }
        left--;
        if (tellsCount) {
            level.show(left > 0 ? left + " more to go" : "That was the last");
        }
        if (left == 0) {
            fireTargets();
        }
    }

    @Override
    protected Object phase() {
        return left;
    }
}
