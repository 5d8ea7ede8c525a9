package org.quadkit.cli.internal.window;

import static org.quadkit.cli.internal.options.Values.word;

import com.google.common.collect.Sets;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.quadkit.cli.internal.io.Shell;
import org.quadkit.cli.internal.options.GivenOptions;
import org.quadkit.cli.internal.options.Palettes;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.window.internal.Library.Snapshot;
import org.quadkit.window.internal.library.GameLibrary;
import picocli.CommandLine.Model.OptionSpec;

/** Writes the command line that draws what the window shows. */
final class RenderLine {
    /** The options that the window's state stands in for, or that make no difference to a picture. */
    private static final Set<String> NOT_KEPT = Set.of(
            "--pos",
            "--angles",
            "--time",
            "--state",
            "--size",
            "--fov",
            "--mode",
            "--color",
            "--effect",
            "--no-effect",
            "--exposure",
            "--style",
            "--show",
            "--split",
            "--split-color",
            "--gamma",
            "--patch-error",
            "--samples",
            "--watch",
            "--threads",
            "--scalar");

    private static final Set<String> FOR_ONE_MODEL = Set.of("--animation", "--skin");
    private static final Set<String> FOR_TRACING = Set.of("--bounces", "--seed");

    /** Each is an option, and its value if it has one. */
    private final List<List<String>> kept;

    private RenderLine(List<List<String>> kept) {
        this.kept = kept;
    }

    /** Keeps the options that the window was opened with. Paths become absolute, so that it runs in any folder. */
    static RenderLine of(GivenOptions given) {
        List<List<String>> kept = new ArrayList<>();
        for (OptionSpec option : new LinkedHashSet<>(given.options())) {
            String name = option.longestName();
            if (NOT_KEPT.contains(name)) {
                continue;
            }
            if (option.arity().max() != 0) {
                option.originalStringValues().forEach(value -> kept.add(List.of(name, anchored(name, value))));
            } else if (Boolean.TRUE.equals(option.getValue())) {
                kept.add(List.of(name));
            }
        }
        return new RenderLine(kept);
    }

    RenderLine withBase(Path base) {
        List<List<String>> more = new ArrayList<>(kept);
        more.add(List.of("--base", base.toString()));
        return new RenderLine(more);
    }

    /** {@code named} says that the scene is the one that the window was opened with. */
    String draw(Snapshot shot, boolean named) {
        boolean demo = GameLibrary.isDemo(shot.address());
        List<String> words = new ArrayList<>(List.of("quadkit", demo ? "demo" : "render"));
        String name = demo ? null : shot.address().name();
        if (!demo) {
            words.add(String.valueOf(shot.address().source()));
        }
        if (name != null && !name.startsWith("-")) {
            words.add(name);
        }
        kept.stream()
                .filter(option -> shot.isTraced() || !FOR_TRACING.contains(option.get(0)))
                .filter(option -> named || !FOR_ONE_MODEL.contains(option.get(0)))
                .filter(option -> !demo || !option.get(0).equals("--base"))
                .forEach(words::addAll);
        addCamera(shot, words);
        addRenderOptions(shot, words);
        Set<Effect> defaults = demo ? Set.of(Effect.values()) : Effect.defaults();
        addEffects(shot.options().effects(), kept.contains(List.of("--plain")) ? Effect.plain() : defaults, words);
        words.addAll(List.of("-o", "quadkit-view.png"));
        if (name != null && name.startsWith("-")) {
            words.addAll(List.of("--", name));
        }
        return Shell.onThisComputer().line(words);
    }

    private static void addCamera(Snapshot shot, List<String> words) {
        Camera eye = shot.camera();
        words.addAll(List.of("--pos", numbers(eye.x(), eye.y(), eye.z())));
        words.addAll(List.of("--angles", numbers(eye.pitch(), eye.yaw())));
        words.addAll(List.of("--size", shot.width() + "x" + shot.height()));
        add(
                words,
                "--fov",
                numbers(eye.fov()),
                numbers(Camera.atStart(shot.scene()).fov()));
        add(words, "--time", numbers(shot.seconds()), "0");
        add(words, "--state", shot.state().text(), "");
    }

    private static void addRenderOptions(Snapshot shot, List<String> words) {
        RenderOptions options = shot.options();
        RenderOptions defaults = RenderOptions.defaults();
        add(words, "--mode", word(options.mode()), word(defaults.mode()));
        add(words, "--color", word(options.color()), word(defaults.color()));
        if (shot.isTraced()) {
            add(words, "--samples", numbers(options.samples()), numbers(defaults.samples()));
        }
        add(words, "--exposure", numbers(options.exposure()), "0");
        add(words, "--gamma", numbers(shot.gamma()), "1");
        add(words, "--patch-error", numbers(shot.patchError()), numbers(ImportOptions.DEFAULT.patchError()));
        add(words, "--show", listed(options.overlays()), "");
        options.style().ifPresent(style -> words.addAll(List.of("--style", numbers(style))));
        options.split().ifPresent(right -> {
            words.addAll(List.of("--split", word(right.mode())));
            add(words, "--split-color", word(right.color()), word(options.color()));
        });
    }

    private static void addEffects(Set<Effect> effects, Set<Effect> defaults, List<String> words) {
        add(words, "--effect", listed(Sets.difference(effects, defaults)), "");
        add(words, "--no-effect", listed(Sets.difference(defaults, effects)), "");
    }

    private static void add(List<String> words, String option, String value, String defaults) {
        if (!value.equals(defaults)) {
            words.addAll(List.of(option, value));
        }
    }

    private static String listed(Set<? extends Enum<?>> constants) {
        return constants.stream().map(Values::word).sorted().collect(Collectors.joining(","));
    }

    private static String numbers(double... values) {
        return Arrays.stream(values)
                .mapToObj(
                        value -> BigDecimal.valueOf(value).stripTrailingZeros().toPlainString())
                .collect(Collectors.joining(","));
    }

    private static String anchored(String option, String value) {
        boolean isPath = option.equals("--base") || (option.equals("--palette") && Palettes.isFile(Path.of(value)));
        return isPath ? Path.of(value).toAbsolutePath().normalize().toString() : value;
    }
}
