package org.quadkit.converters.internal.game;

/** Passes a firing on, with its own delay, message and {@code killtarget}. */
public final class Relay extends GameEntity {
    public Relay(Level level, EntitySpec spec) {
        super(level, spec);
    }

    @Override
    protected void use(UseType type) {
        fireTargets();
    }
}
