package org.quadkit.cli.internal.files;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.MatchArguments;
import org.quadkit.converters.GameSource;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.tool.export.ExportOptions;
import org.quadkit.converters.internal.tool.export.SceneExport;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How {@code export} writes maps and models. */
final class ExportArguments {
    private static final double SMALLEST_SCALE = 1e-6;
    private static final double LARGEST_SCALE = 1000;

    enum Sky {
        BOX,
        NONE
    }

    @Option(names = "--scale", paramLabel = "METRES", description = "The length of a map unit. Default: 0.03125.")
    private @Nullable Double scale;

    @Option(
            names = "--light",
            paramLabel = "HOW",
            description = "For a map in glTF: baked (lit in any viewer; default), lightmap (for engines) or none.")
    private ExportOptions.@Nullable Light light;

    @Option(names = "--sky", paramLabel = "HOW", description = "box (default for glTF) or none (default for OBJ).")
    private @Nullable Sky sky;

    @Option(names = "--plain", description = "Keep to what the game's own engine draws. No models.")
    private boolean plain;

    @Option(names = "--no-models", description = "Leave out a map's items, torches, monsters and sprites.")
    private boolean noModels;

    @Mixin
    private MatchArguments match = new MatchArguments();

    @Option(names = "--animation", paramLabel = "NAME", description = "The one in whose first pose a model rests.")
    private String animation = "";

    @Option(
            names = "--skin",
            paramLabel = "NAME",
            description = "A model's only skin. Default: all, or in OBJ the first.")
    private String skin = "";

    ExportOptions options(boolean obj) {
        double metres = scale == null ? ExportOptions.USUAL_SCALE : scale;
        UsageException.require(
                metres >= SMALLEST_SCALE && metres <= LARGEST_SCALE, "--scale: must be from 0.000001 to 1000");
        UsageException.require(
                !obj || light == null || light == ExportOptions.Light.NONE,
                "--light: OBJ cannot hold a map's light; export a .glb");
        return new ExportOptions(
                (float) metres,
                obj ? ExportOptions.Light.NONE : Objects.requireNonNullElse(light, ExportOptions.Light.BAKED),
                sky == null ? !obj : sky == Sky.BOX);
    }

    SceneExport from(GameSource source, ExportOptions options) {
        return new SceneExport(
                source,
                match.applyTo(SceneOptions.defaults())
                        .withPlain(plain)
                        .withModels(!noModels)
                        .withAnimation(animation)
                        .withSkin(skin),
                options);
    }
}
