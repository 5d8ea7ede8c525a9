package org.quadkit.converters.internal.game;

/** A fixed brush that firing changes. */
public final class Wall extends GameEntity {
    private final Change change;
    private boolean hasChanged;

    /** What firing does. */
    public enum Change {
        /** Swaps its textures with their alternates. */
        TEXTURES,
        /** Hides it if it is shown, and the other way round. */
        PRESENCE,
        /** The same, but only the first time. */
        PRESENCE_ONCE
    }

    public Wall(Level level, EntitySpec spec, Change change, boolean startsShown) {
        super(level, spec);
        this.change = change;
        setShown(startsShown);
    }

    @Override
    protected void use(UseType type) {
        if (change == Change.TEXTURES) {
            setFrame(type.applyTo(frame() != 0) ? 1 : 0);
        } else if (change == Change.PRESENCE || !hasChanged) {
            setShown(type.applyTo(isPresent()));
        }
        hasChanged = true;
    }

    @Override
    protected void activate() {
        if (!name().isEmpty() && !hasChanged) {
            use(UseType.TOGGLE);
        }
    }

    @Override
    protected Object phase() {
        return hasChanged;
    }
}
