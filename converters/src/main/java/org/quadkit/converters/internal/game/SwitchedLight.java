package org.quadkit.converters.internal.game;

/** A light that firing turns on and off, by the style that the compiler gave to its name. */
public final class SwitchedLight extends GameEntity {
    /** The styles below this are the games' fixed patterns. */
    private static final int FIRST_STYLE = 32;

    private static final int STYLE_LIMIT = 256;

    private final int style;
    private final String pattern;
    private boolean isOn;

    private record StyleBond(int style) {}

    private SwitchedLight(Level level, EntitySpec spec, boolean startsOn, String pattern) {
        super(level, spec);
        style = keys.integer("style", 0);
        this.pattern = pattern;
        level.bind(this, new StyleBond(style));
        set(startsOn);
    }

    /** A light of a fixed style does nothing. {@code pattern} is that of its style while it is on. */
    public static GameEntity of(Level level, EntitySpec spec, boolean startsOn, String pattern) {
        int style = spec.keys().integer("style", 0);
        return style >= FIRST_STYLE && style < STYLE_LIMIT
                ? new SwitchedLight(level, spec, startsOn, pattern)
                : new GameEntity(level, spec);
    }

    @Override
    protected void use(UseType type) {
        set(type.applyTo(isOn));
    }

    @Override
    protected void activate() {
        set(true);
    }

    private void set(boolean on) {
        isOn = on;
        level.setLightStyle(style, on ? pattern : "a");
    }

    @Override
    protected Object phase() {
        return isOn;
    }
}
