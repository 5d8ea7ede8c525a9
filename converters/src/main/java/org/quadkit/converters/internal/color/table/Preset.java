package org.quadkit.converters.internal.color.table;

/** The usual tables. Each sets a layout, and an equation that the user's own may replace. */
public enum Preset {
    /** Quake's colormap.lmp, with its fullbrights. */
    QUAKE(false, "s * light"),
    SHADE(false, "s * light"),
    FOG(false, "mix(s, d, t)"),
    ALPHA(true, "s"),
    AVERAGE(true, "(s + d) / 2"),
    ADDITIVE(true, "s + d"),
    SUBTRACT(true, "d - s"),
    MULTIPLY(true, "s * d"),
    SCREEN(true, "s + d - s * d"),
    OVERLAY(true, "if(d < 0.5, 2 * s * d, 1 - 2 * (1 - s) * (1 - d))"),
    LIGHTEN(true, "max(s, d)"),
    DARKEN(true, "min(s, d)"),
    /** The source is light, of which mid grey changes nothing. */
    LIGHTMAP(true, "2 * s * d");

    private final boolean blends;
    private final String equation;

    Preset(boolean blends, String equation) {
        this.blends = blends;
        this.equation = equation;
    }

    /** Whether rows are source indices and columns destination indices; else rows are levels and columns sources. */
    public boolean blends() {
        return blends;
    }

    public String equation() {
        return equation;
    }
}
