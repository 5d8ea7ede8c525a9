package org.quadkit.converters.internal.pack.content;

import org.quadkit.converters.internal.color.PaletteRule;
import org.quadkit.converters.internal.color.QuantizerMethod;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;

/**
 * The options that bear on a pack, when it is written or read.
 *
 * @param usual how maps are imported for every variant but the plain one
 */
public record PackSettings(
        ImportOptions usual, ImportOptions plain, Variant variant, PaletteRule palette, QuantizerMethod method) {
    public static final PackSettings DEFAULT = new PackSettings(
            ImportOptions.DEFAULT,
            new ImportOptions(true, ImportOptions.DEFAULT.patchError()),
            Variant.FULL,
            PaletteRule.FITTED,
            QuantizerMethod.BY_SOURCE);

    public SceneColors colorsOf(World world) {
        return palette.colorsOf(world, method);
    }
}
