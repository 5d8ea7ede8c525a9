package org.quadkit.converters;

import static com.google.common.base.Preconditions.checkArgument;

import org.quadkit.converters.color.PaletteChoice;
import org.quadkit.converters.color.Quantizer;
import org.quadkit.converters.internal.props.Exhibit;
import org.quadkit.converters.internal.scene.ImportOptions;

/** How a map becomes a {@link Scene}. Immutable: each {@code with} method returns a changed copy. */
public final class SceneOptions {
    private static final SceneOptions DEFAULTS =
            new SceneOptions(ImportOptions.DEFAULT, PaletteChoice.fit(), Quantizer.FWQ, true, Exhibit.Choice.USUAL);

    private final ImportOptions importing;
    private final PaletteChoice palette;
    private final Quantizer quantizer;
    private final boolean models;
    private final Exhibit.Choice exhibit;

    private SceneOptions(
            ImportOptions importing,
            PaletteChoice palette,
            Quantizer quantizer,
            boolean models,
            Exhibit.Choice exhibit) {
        this.importing = importing;
        this.palette = palette;
        this.quantizer = quantizer;
        this.models = models;
        this.exhibit = exhibit;
    }

    /** Every extension that the map carries, a fitted palette, and curves as fine as Quake III's own. */
    public static SceneOptions defaults() {
        return DEFAULTS;
    }

    /** Whether to keep to what the game's own engine draws: no coloured light, fog or sky box added to Quake, and no models. */
    public SceneOptions withPlain(boolean plain) {
        return new SceneOptions(new ImportOptions(plain, importing.patchError()), palette, quantizer, models, exhibit);
    }

    /**
     * How far, in map units, a curved surface's triangles may stray from it.
     *
     * @throws IllegalArgumentException unless it is a positive number
     */
    public SceneOptions withPatchError(float units) {
        checkArgument(units > 0 && Float.isFinite(units), "the patch error must be above 0, but is %s", units);
        return new SceneOptions(new ImportOptions(importing.plain(), units), palette, quantizer, models, exhibit);
    }

    /** The colours of 8-bit frames. */
    public SceneOptions withPalette(PaletteChoice choice) {
        return new SceneOptions(importing, choice, quantizer, models, exhibit);
    }

    /** How textures become Quadricolor. */
    public SceneOptions withQuantizer(Quantizer choice) {
        return new SceneOptions(importing, palette, choice, models, exhibit);
    }

    /** Whether a map shows its items, torches, monsters and sprites. By default it does. */
    public SceneOptions withModels(boolean shown) {
        return new SceneOptions(importing, palette, quantizer, shown, exhibit);
    }

    /** The animation of a model that is shown alone, by name or by number from 0; empty for its idle one. */
    public SceneOptions withAnimation(String name) {
        return new SceneOptions(importing, palette, quantizer, models, new Exhibit.Choice(name, exhibit.skin()));
    }

    /** The skin of a model that is shown alone, by name or by number from 0; empty for its first. */
    public SceneOptions withSkin(String name) {
        return new SceneOptions(importing, palette, quantizer, models, new Exhibit.Choice(exhibit.animation(), name));
    }

    boolean showsModels() {
        return models && !importing.plain();
    }

    Exhibit.Choice exhibit() {
        return exhibit;
    }

    ImportOptions importing() {
        return importing;
    }

    PaletteChoice palette() {
        return palette;
    }
}
