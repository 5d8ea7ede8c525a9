package org.quadkit.converters;

import org.quadkit.converters.internal.color.IndexRange;
import org.quadkit.converters.internal.color.PaletteRule;
import org.quadkit.formats.image.Palette;

/** Which 256 colours to quantize to. Immutable. */
public final class PaletteChoice {
    private final PaletteRule rule;

    private PaletteChoice(PaletteRule rule) {
        this.rule = rule;
    }

    /** Colours made for the map or picture. */
    public static PaletteChoice fit() {
        return new PaletteChoice(PaletteRule.FITTED);
    }

    /** The palette of the source's 8-bit pictures, or Quake's where it has none. */
    public static PaletteChoice game() {
        return new PaletteChoice(new PaletteRule(false, null, IndexRange.ALL));
    }

    /** A palette of the caller's. */
    public static PaletteChoice of(Palette palette) {
        return new PaletteChoice(new PaletteRule(false, palette, IndexRange.ALL));
    }

    /**
     * Keeps the quantizer to the indices from {@code first} to {@code last}, both included.
     *
     * @throws IllegalArgumentException unless they run upward within 0 to 255
     */
    public PaletteChoice withRange(int first, int last) {
        return new PaletteChoice(new PaletteRule(rule.fitted(), rule.given(), new IndexRange(first, last)));
    }

    PaletteRule rule() {
        return rule;
    }
}
