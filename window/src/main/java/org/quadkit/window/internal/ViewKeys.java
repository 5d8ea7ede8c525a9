package org.quadkit.window.internal;

import com.google.common.base.Ascii;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.ColorFormat;
import org.quadkit.viewer.Filter;
import org.quadkit.viewer.Mode;
import org.quadkit.viewer.Overlay;
import org.quadkit.viewer.RenderOptions;
import org.quadkit.viewer.Split;

/** What the keys that inspect a map do to the options. */
final class ViewKeys {
    private static final double STOPS_PER_PRESS = 0.5;

    private ViewKeys() {}

    static RenderOptions apply(Action action, RenderOptions options, World world) {
        return switch (action) {
            case NEXT_MODE -> options.withMode(after(List.of(Mode.values()), options.mode(), 1));
            case PREVIOUS_MODE -> options.withMode(after(List.of(Mode.values()), options.mode(), -1));
            case SPLIT -> options.withSplit(after(splits(options), options.split(), 1));
            case BRIGHTER -> expose(options, STOPS_PER_PRESS);
            case DARKER -> expose(options, -STOPS_PER_PRESS);
            case STYLE -> options.withStyle(after(styles(world), options.style(), 1));
            case WIREFRAME -> toggle(options, Overlay.WIREFRAME);
            case LIGHTS -> toggle(options, Overlay.LIGHTS);
            case CROSSHAIR -> toggle(options, Overlay.CROSSHAIR);
            default -> options;
        };
    }

    /** The new state of what the action changed. */
    static String notice(Action action, RenderOptions options) {
        return switch (action) {
            case SPLIT ->
                options.split()
                        .map(right -> "Right half: " + word(right.mode()) + ", " + word(right.color()))
                        .orElse("Split screen off");
            case BRIGHTER, DARKER -> "Exposure " + stops(options);
            case STYLE ->
                options.style().isEmpty()
                        ? "All light styles"
                        : "Light style " + options.style().getAsInt() + " alone";
            case WIREFRAME -> "Wireframe" + state(options, Overlay.WIREFRAME);
            case LIGHTS -> "Lights" + state(options, Overlay.LIGHTS);
            case CROSSHAIR -> "Crosshair" + state(options, Overlay.CROSSHAIR);
            default -> "Mode: " + word(options.mode());
        };
    }

    /** What differs from the usual view, and is not plain to see. */
    static List<String> describe(RenderOptions options) {
        List<String> modes = new ArrayList<>();
        if (options.mode() != Mode.NORMAL) {
            modes.add(word(options.mode()));
        }
        if (options.color() != ColorFormat.QUAD) {
            modes.add(word(options.color()));
        }
        options.style().ifPresent(style -> modes.add("style " + style));
        if (options.exposure() != 0) {
            modes.add("exposure " + stops(options));
        }
        return modes;
    }

    private static String word(Enum<?> constant) {
        return Ascii.toLowerCase(constant.name());
    }

    private static String stops(RenderOptions options) {
        return String.format(Locale.ROOT, "%+.1f", options.exposure());
    }

    private static String state(RenderOptions options, Overlay overlay) {
        return options.overlays().contains(overlay) ? " on" : " off";
    }

    private static <T> T after(List<T> cycle, T current, int step) {
        return cycle.get(Math.floorMod(cycle.indexOf(current) + step, cycle.size()));
    }

    /** None, the other kind of colour, then each other mode. */
    private static List<Optional<Split>> splits(RenderOptions options) {
        List<Optional<Split>> splits = new ArrayList<>();
        splits.add(Optional.empty());
        boolean alwaysTrueColor = options.mode() == Mode.HEAT || options.mode() == Mode.DENSITY;
        if (options.filter() != Filter.BILINEAR && !alwaysTrueColor) {
            ColorFormat other = options.color() == ColorFormat.QUAD ? ColorFormat.RGB888 : ColorFormat.QUAD;
            splits.add(Optional.of(new Split(options.mode(), other)));
        }
        Arrays.stream(Mode.values())
                .filter(mode -> mode != options.mode())
                .forEach(mode -> splits.add(Optional.of(new Split(mode, options.color()))));
        return splits;
    }

    /** All at once, then each that the map uses. */
    private static List<OptionalInt> styles(World world) {
        List<OptionalInt> styles = new ArrayList<>(List.of(OptionalInt.empty()));
        IntStream used = world.surfaces().stream()
                .map(Surface::lightmap)
                .filter(Objects::nonNull)
                .flatMapToInt(lightmap -> Arrays.stream(lightmap.styles()))
                .filter(style -> style <= RenderOptions.MAX_STYLE);
        used.distinct().sorted().forEach(style -> styles.add(OptionalInt.of(style)));
        return styles;
    }

    private static RenderOptions expose(RenderOptions options, double stops) {
        double next = options.exposure() + stops;
        return Math.abs(next) <= RenderOptions.MAX_EXPOSURE ? options.withExposure(next) : options;
    }

    private static RenderOptions toggle(RenderOptions options, Overlay overlay) {
        return options.withOverlays(Sets.symmetricDifference(options.overlays(), Set.of(overlay)));
    }
}
