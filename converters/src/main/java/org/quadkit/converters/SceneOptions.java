package org.quadkit.converters;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.function.Consumer;
import org.quadkit.converters.internal.color.IndexRange;
import org.quadkit.converters.internal.color.PaletteRule;
import org.quadkit.converters.internal.color.QuantizerMethod;
import org.quadkit.converters.internal.color.Recoloring;
import org.quadkit.converters.internal.importer.preview.AssetPreview;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Variant;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.Match;

/** How a map becomes a {@link Scene}. Immutable: each {@code with} method returns a changed copy. */
public final class SceneOptions {
    private ImportOptions importing = ImportOptions.DEFAULT;
    private PaletteRule palette = PaletteRule.FITTED;
    private QuantizerMethod method = QuantizerMethod.BY_SOURCE;
    private Recoloring recoloring = Recoloring.NONE;
    private boolean models = true;
    private AssetPreview.Choice preview = AssetPreview.Choice.USUAL;

    private SceneOptions() {}

    /** Every extension that the map carries, a fitted palette, and curves as fine as Quake III's own. */
    public static SceneOptions defaults() {
        return new SceneOptions();
    }

    /** Whether to keep to what the game's own engine draws of a map: no added colour, fog or sky box, and no models. */
    public SceneOptions withPlain(boolean plain) {
        return changed(copy -> copy.importing =
                new ImportOptions(plain, importing.patchError(), importing.match(), importing.runsCode()));
    }

    /**
     * How far, in map units, a curved surface's triangles may stray from it.
     *
     * @throws IllegalArgumentException unless it is a positive number
     */
    public SceneOptions withPatchError(float units) {
        checkArgument(units > 0 && Float.isFinite(units), "the patch error must be above 0, but is %s", units);
        return changed(copy ->
                copy.importing = new ImportOptions(importing.plain(), units, importing.match(), importing.runsCode()));
    }

    /**
     * The skill that a map's entities spawn for, in Quake and Quake II. By default it is 1, normal.
     *
     * @throws IllegalArgumentException unless it is from 0 to 3
     */
    public SceneOptions withSkill(int skill) {
        checkArgument(skill >= 0 && skill <= Match.MAX_SKILL, "the skill must be from 0 to 3, but is %s", skill);
        return withMatch(new Match(skill, importing.match().mode()));
    }

    /** Which entities spawn, and where the player starts. By default single play, but deathmatch in Quake III. */
    public SceneOptions withRules(GameRules rules) {
        return withMatch(new Match(importing.match().skill(), rules.mode()));
    }

    /**
     * Whether a Quake map is spawned and run by its game's {@code progs.dat}, if there is one. By default it is, and
     * otherwise by the stock game's rules.
     */
    public SceneOptions withProgs(boolean run) {
        return changed(copy ->
                copy.importing = new ImportOptions(importing.plain(), importing.patchError(), importing.match(), run));
    }

    /** The colours of 8-bit frames. */
    public SceneOptions withPalette(PaletteChoice choice) {
        return changed(copy -> copy.palette = choice.rule());
    }

    /** How all textures become Quadricolor. By default true colour is refined, and 8-bit pictures take four ways. */
    public SceneOptions withQuantizer(Quantizer choice) {
        return changed(copy -> copy.method = choice.method());
    }

    /**
     * Dresses models with 8-bit skins as Quake dresses its players: each colour is a row of 16 in the palette.
     *
     * @throws IllegalArgumentException unless both are from 0 to 13
     */
    public SceneOptions withPlayerColors(int shirt, int trousers) {
        return changed(
                copy -> copy.recoloring = new Recoloring(shirt, trousers, recoloring.cycle(), recoloring.cycleRate()));
    }

    /**
     * Rotates the colours of the palette indices from {@code first} to {@code last}, in 8-bit textures and in those
     * that a given palette's range keeps within them.
     *
     * @throws IllegalArgumentException unless they run upward within 0 to 255, and the rate is finite
     */
    public SceneOptions withCycle(int first, int last, float stepsPerSecond) {
        var range = new IndexRange(first, last);
        return changed(copy ->
                copy.recoloring = new Recoloring(recoloring.shirt(), recoloring.trousers(), range, stepsPerSecond));
    }

    /** Whether a map shows its items, torches, monsters and sprites. By default it does. */
    public SceneOptions withModels(boolean shown) {
        return changed(copy -> copy.models = shown);
    }

    /** The animation of a model that is shown alone, by name or by number from 0; empty for its idle one. */
    public SceneOptions withAnimation(String name) {
        return changed(copy -> copy.preview = new AssetPreview.Choice(name, preview.skin()));
    }

    /** The skin of a model that is shown alone, by name or by number from 0; empty for its first. */
    public SceneOptions withSkin(String name) {
        return changed(copy -> copy.preview = new AssetPreview.Choice(preview.animation(), name));
    }

    boolean showsModels() {
        return models && !importing.plain();
    }

    AssetPreview.Choice preview() {
        return preview;
    }

    ImportOptions importing() {
        return importing;
    }

    PaletteRule palette() {
        return palette;
    }

    QuantizerMethod method() {
        return method;
    }

    Recoloring recoloring() {
        return recoloring;
    }

    PackSettings forPack() {
        Variant variant = importing.plain() ? Variant.PLAIN : models ? Variant.FULL : Variant.NO_MODELS;
        return new PackSettings(withPlain(false).importing, withPlain(true).importing, variant, palette, method);
    }

    private SceneOptions withMatch(Match match) {
        return changed(copy -> copy.importing =
                new ImportOptions(importing.plain(), importing.patchError(), match, importing.runsCode()));
    }

    private SceneOptions changed(Consumer<SceneOptions> change) {
        SceneOptions copy = new SceneOptions();
        copy.importing = importing;
        copy.palette = palette;
        copy.method = method;
        copy.recoloring = recoloring;
        copy.models = models;
        copy.preview = preview;
        change.accept(copy);
        return copy;
    }
}
