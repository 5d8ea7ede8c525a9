package org.quadkit.converters;

import static com.google.common.base.Preconditions.checkArgument;

import org.quadkit.converters.color.PaletteChoice;
import org.quadkit.converters.color.Quantizer;
import org.quadkit.converters.internal.scene.ImportOptions;

/** How a map becomes a {@link Scene}. Immutable: each {@code with} method returns a changed copy. */
public final class SceneOptions {
    private static final SceneOptions DEFAULTS =
            new SceneOptions(ImportOptions.DEFAULT, PaletteChoice.fit(), Quantizer.FWQ);

    private final ImportOptions importing;
    private final PaletteChoice palette;
    private final Quantizer quantizer;

    private SceneOptions(ImportOptions importing, PaletteChoice palette, Quantizer quantizer) {
        this.importing = importing;
        this.palette = palette;
        this.quantizer = quantizer;
    }

    /** Every extension that the map carries, a fitted palette, and curves as fine as Quake III's own. */
    public static SceneOptions defaults() {
        return DEFAULTS;
    }

    /** Whether to keep to what the game's own engine draws: no coloured light, fog or sky box added to Quake. */
    public SceneOptions withPlain(boolean plain) {
        return new SceneOptions(new ImportOptions(plain, importing.patchError()), palette, quantizer);
    }

    /**
     * How far, in map units, a curved surface's triangles may stray from it.
     *
     * @throws IllegalArgumentException unless it is a positive number
     */
    public SceneOptions withPatchError(float units) {
        checkArgument(units > 0 && Float.isFinite(units), "the patch error must be above 0, but is %s", units);
        return new SceneOptions(new ImportOptions(importing.plain(), units), palette, quantizer);
    }

    /** The colours of 8-bit frames. */
    public SceneOptions withPalette(PaletteChoice choice) {
        return new SceneOptions(importing, choice, quantizer);
    }

    /** How textures become Quadricolor. */
    public SceneOptions withQuantizer(Quantizer choice) {
        return new SceneOptions(importing, palette, choice);
    }

    ImportOptions importing() {
        return importing;
    }

    PaletteChoice palette() {
        return palette;
    }
}
