package org.quadkit.converters.internal.pack.content;

import com.google.common.collect.ImmutableMap;
import com.google.gson.JsonObject;
import java.util.List;
import org.quadkit.converters.internal.color.PaletteRule;
import org.quadkit.converters.internal.color.QuantizerMethod;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;

/**
 * The options that bear on a pack, when it is written or read.
 *
 * @param usual how maps are imported for every look but the plain one
 */
public record PackSettings(
        ImportOptions usual, ImportOptions plain, Look look, PaletteRule palette, QuantizerMethod method) {
    public static final PackSettings DEFAULT = new PackSettings(
            ImportOptions.DEFAULT,
            new ImportOptions(true, ImportOptions.DEFAULT.patchError()),
            Look.FULL,
            PaletteRule.FITTED,
            QuantizerMethod.BY_SOURCE);

    private static final ImmutableMap<QuantizerMethod, String> QUANTIZERS = ImmutableMap.of(
            QuantizerMethod.BY_SOURCE, "default",
            QuantizerMethod.FOUR_WAY, "fwq",
            QuantizerMethod.REFINED, "refined",
            QuantizerMethod.FLOYD_STEINBERG, "floyd-steinberg",
            QuantizerMethod.NEAREST, "nearest");

    /** The scenes that a pack keeps of each map. */
    public enum Look {
        FULL("full"),
        NO_MODELS("noModels"),
        PLAIN("plain");

        public final String key;

        Look(String key) {
            this.key = key;
        }
    }

    public JsonObject json() {
        return Json.object()
                .put("import", importing())
                .put("look", look.key)
                .put("colors", colors())
                .build();
    }

    public SceneColors colorsOf(World world) {
        return palette.colorsOf(world, method);
    }

    /** What is settled for good when a pack is written. */
    public JsonObject importing() {
        return Json.object().put("patchError", usual.patchError()).build();
    }

    /** What a scene's Quadricolor set depends on. */
    public JsonObject colors() {
        int[] given = palette.givenColors();
        return Json.object()
                .put("palette", palette.givenRange() == null ? "fit" : given == null ? "game" : "given")
                .put("given", given)
                .put("range", List.of(palette.range().first(), palette.range().last()))
                .put("quantizer", QUANTIZERS.get(method))
                .build();
    }
}
