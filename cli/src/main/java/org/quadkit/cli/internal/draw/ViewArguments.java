package org.quadkit.cli.internal.draw;

import static java.util.Objects.requireNonNullElse;
import static org.quadkit.cli.internal.io.UsageException.checked;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.Terminal;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.ColorArguments;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.cli.internal.options.MatchArguments;
import org.quadkit.converters.SceneOptions;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.reports.internal.views.Settings;
import org.quadkit.reports.internal.views.Size;
import org.quadkit.reports.internal.views.View;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.Filter;
import org.quadkit.viewer.Frame;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.window.internal.WindowOptions;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that draws a map. */
public final class ViewArguments {
    @Mixin
    private GivenOptions given = new GivenOptions();

    @Option(names = "--pos", paramLabel = "X,Y,Z", description = "The eye, in map units. Default: the player's start.")
    private View.@Nullable Position position;

    @Option(
            names = "--angles",
            paramLabel = "PITCH,YAW",
            description = "Degrees. Positive pitch looks down; yaw 0 is +x and 90 is +y.")
    private View.@Nullable Angles angles;

    @Option(names = "--time", paramLabel = "SECONDS", description = "The clock for all that moves. Default: 0.")
    private @Nullable Double seconds;

    @Option(
            names = "--state",
            paramLabel = "CHANGES",
            description = "How the world differs from the one with nobody in it, as the window's K key writes it:"
                    + " N:at=X,Y,Z, N:hidden, N:shown, N:frame=F or styleN=VALUES, between semicolons.")
    private String state = "";

    @Option(names = "--size", paramLabel = "WxH", description = "Default: 640x480; for view and demo, 1280x720.")
    private @Nullable Size size;

    @Option(
            names = "--fov",
            paramLabel = "DEGREES",
            description = "The horizontal field of view. Default: 90; for a model or picture, 40.")
    private @Nullable Double fov;

    @Option(
            names = "--plain",
            description = "Draw only what the game's own engine does: for Quake, no coloured light, fog, skybox or"
                    + " water alpha. No models, and no effect but trilinear.")
    private boolean plain;

    @Option(names = "--no-models", description = "Leave out a map's items, torches, monsters and sprites.")
    private boolean noModels;

    @Option(
            names = "--animation",
            paramLabel = "NAME",
            description = "For a model alone, by name or number. Default: its idle one.")
    private String animation = "";

    @Option(
            names = "--skin",
            paramLabel = "NAME",
            description = "For a model alone, by name or number. Default: its first.")
    private String skin = "";

    @Option(
            names = "--patch-error",
            paramLabel = "UNITS",
            description = "How far a curved surface's triangles may stray from it. Default: 4.")
    private @Nullable Double patchError;

    @Mixin
    private MatchArguments match = new MatchArguments();

    @Mixin
    private ColorArguments colors = new ColorArguments();

    @Mixin
    private SwapArguments swaps = new SwapArguments();

    @Option(names = "--color", paramLabel = "FORMAT", description = "quad (8-bit; default), rgb888, rgb565 or rgb332.")
    private ColorFormat color = RenderOptions.defaults().color();

    @Option(
            names = "--filter",
            paramLabel = "FILTER",
            description = "nearest, dither (default), or bilinear, which needs an rgb --color.")
    private Filter filter = RenderOptions.defaults().filter();

    @Option(
            names = "--mode",
            paramLabel = "MODE",
            description = "normal (default), lightmap, fullbright, heat, density or traced.")
    private Mode mode = RenderOptions.defaults().mode();

    @Option(names = "--gamma", paramLabel = "G", description = "Above 1 (default) is brighter. From 0.25 to 4.")
    private double gamma = 1;

    @Mixin
    private EffectArguments effects = new EffectArguments();

    @Mixin
    private InspectionArguments inspection = new InspectionArguments();

    @Mixin
    private TracerArguments tracer = new TracerArguments();

    @Option(names = "--threads", paramLabel = "N", description = "How many threads draw. Default: every core.")
    private int threads = RenderOptions.defaults().threads();

    @Option(names = "--scalar", description = "Do without vector instructions. The picture is the same.")
    private boolean scalar;

    public Settings settings(Size defaultSize) throws IOException {
        return settings(defaultSize, Effect.defaults());
    }

    public Settings settings(Size defaultSize, Set<Effect> defaultEffects) throws IOException {
        checked("--gamma", () -> {
            new Frame(1, 1).setGamma(gamma);
            return gamma;
        });
        checked("--fov", () -> new Camera(0, 0, 0, 0, 0, requireNonNullElse(fov, Camera.DEFAULT_FOV)));
        return new Settings(
                sceneOptions(),
                renderOptions(defaultEffects),
                requireNonNullElse(size, defaultSize),
                fov,
                gamma,
                checked("--state", () -> StateOverride.parse(state)));
    }

    /** For a command without the window's keys, which could give these options a use. */
    public void warnOfIgnoredOptions(Settings settings, Terminal terminal) {
        Set<Mode> modes = settings.modes();
        if (!modes.contains(Mode.TRACED)) {
            given.among("--samples", "--bounces", "--seed")
                    .forEach(name -> terminal.ignores(name, "without --mode traced"));
        }
        if (!settings.usesPalette() && given.among("--cycle").isEmpty()) {
            given.among("--palette", "--palette-range", "--quantizer")
                    .forEach(name -> terminal.ignores(name, "in direct colour"));
        }
        warnInModes(modes, "--exposure", Set.of(Mode.HEAT), terminal);
        warnInModes(modes, "--style", Set.of(Mode.FULLBRIGHT), terminal);
        warnInModes(modes, "--effect", Set.of(Mode.LIGHTMAP, Mode.HEAT, Mode.DENSITY), terminal);
    }

    private void warnInModes(Set<Mode> modes, String option, Set<Mode> ignoredIn, Terminal terminal) {
        if (ignoredIn.containsAll(modes)) {
            given.among(option).forEach(name -> terminal.ignores(name, "in this --mode"));
        }
    }

    public WindowOptions window(Settings settings) {
        return new WindowOptions(
                settings.size().width(),
                settings.size().height(),
                size != null,
                requireNonNullElse(seconds, 0.0),
                settings.state(),
                settings.render(),
                gamma,
                patchError == null ? ImportOptions.DEFAULT.patchError() : patchError.floatValue(),
                Path.of(""));
    }

    public View view(@Nullable String map) {
        return new View(null, map, position, angles, requireNonNullElse(seconds, 0.0));
    }

    boolean setsCamera() {
        return position != null || angles != null || seconds != null;
    }

    private SceneOptions sceneOptions() throws IOException {
        SceneOptions options = swaps.applyTo(colors.applyTo(match.applyTo(SceneOptions.defaults())))
                .withPlain(plain)
                .withModels(!noModels)
                .withAnimation(animation)
                .withSkin(skin);
        Double units = patchError;
        return units == null ? options : checked("--patch-error", () -> options.withPatchError(units.floatValue()));
    }

    private RenderOptions renderOptions(Set<Effect> defaultEffects) {
        UsageException.require(
                filter != Filter.BILINEAR || color != ColorFormat.QUAD,
                "--filter bilinear needs direct colour; add --color rgb888");
        RenderOptions plainView = checked(
                        "--threads",
                        () -> tracer.applyTo(RenderOptions.defaults()).withThreads(threads))
                .withColor(color)
                .withFilter(filter)
                .withMode(mode)
                .withEffects(effects.applyTo(plain ? Effect.plain() : defaultEffects, given))
                .withScalar(scalar);
        RenderOptions options = inspection.applyTo(plainView);
        UsageException.require(
                filter != Filter.BILINEAR
                        || options.split()
                                .filter(right -> right.color() == ColorFormat.QUAD)
                                .isEmpty(),
                "--filter bilinear needs direct colour, which --split-color quad is not");
        return options;
    }
}
