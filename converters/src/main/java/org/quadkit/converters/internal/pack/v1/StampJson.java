package org.quadkit.converters.internal.pack.v1;

import com.google.gson.JsonObject;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.PaletteRule;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.content.Stamp;
import org.quadkit.converters.internal.scene.Match;

/** The manifest's {@code madeFrom}. It is never decoded: a reader encodes what it wants, and compares. */
public final class StampJson {
    private StampJson() {}

    public static JsonObject of(Stamp stamp) {
        Stamp.Relit relit = stamp.relit();
        return Json.object()
                .put("options", options(stamp.settings()))
                .put("chosenMaps", stamp.chosenMaps())
                .put("sources", Json.array(stamp.sources(), StampJson::source))
                .put("baseFolders", stamp.baseFolders())
                .put("bases", Json.array(stamp.bases(), StampJson::base))
                .put("relit", relit == null ? null : relit(relit))
                .build();
    }

    /** The options that a scene's Quadricolor set depends on. */
    public static JsonObject colors(PackSettings settings) {
        PaletteRule palette = settings.palette();
        int[] given = palette.givenColors();
        return Json.object()
                .put("palette", palette.givenRange() == null ? "fit" : given == null ? "game" : "given")
                .put("given", given)
                .put("range", List.of(palette.range().first(), palette.range().last()))
                .put("quantizer", Words.of(Words.QUANTIZERS, settings.method()))
                .build();
    }

    /** The options that cannot be changed once a pack is written. */
    static JsonObject importing(PackSettings settings) {
        return Json.object().put("patchError", settings.usual().patchError()).build();
    }

    private static JsonObject options(PackSettings settings) {
        return Json.object()
                .put("import", importing(settings))
                .put("match", match(settings.usual().match()))
                .put("progs", settings.usual().runsCode() ? null : Boolean.FALSE)
                .put("look", Words.of(Words.VARIANTS, settings.variant()))
                .put("colors", colors(settings))
                .build();
    }

    private static @Nullable JsonObject match(Match match) {
        return match.equals(Match.USUAL)
                ? null
                : Json.object()
                        .put("skill", match.skill())
                        .put("rules", Words.MODES.inverse().get(match.mode()))
                        .build();
    }

    private static JsonObject source(Stamp.Source file) {
        return Json.object()
                .put("name", file.name())
                .put("bytes", file.bytes())
                .put("sha256", file.sha256())
                .build();
    }

    private static JsonObject base(Stamp.Base file) {
        return Json.object().put("name", file.name()).put("bytes", file.bytes()).build();
    }

    private static JsonObject relit(Stamp.Relit baker) {
        return Json.object()
                .put("samples", baker.samples())
                .put("bounces", baker.bounces())
                .put("seed", baker.seed())
                .build();
    }
}
