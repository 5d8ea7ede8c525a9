package org.quadkit.window.internal;

import com.google.common.primitives.ImmutableIntArray;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.quadkit.converters.internal.scene.ImportOptions;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.viewer.Effect;
import org.quadkit.viewer.RenderOptions;

/** How scenes are drawn. It outlasts the map. Each change gives a notice of the new state. */
final class RenderSettings {
    private static final ImmutableIntArray TWELFTHS = ImmutableIntArray.of(3, 4, 6, 9, 12);
    private static final float FINEST_PATCHES = 0.25f;
    private static final float COARSEST_PATCHES = 64;

    private RenderOptions options;
    private double gamma;
    private float patchError;
    private int scale = TWELFTHS.length() - 1;

    RenderSettings(WindowOptions first) {
        options = first.render();
        gamma = first.gamma();
        patchError = first.patchError();
    }

    RenderOptions options() {
        return options;
    }

    void setOptions(RenderOptions newOptions) {
        options = newOptions;
    }

    double gamma() {
        return gamma;
    }

    float patchError() {
        return patchError;
    }

    void setPatchError(float units) {
        patchError = units;
    }

    /** The frame's side for a window's. */
    int scaled(int side) {
        return Math.max(1, side * TWELFTHS.get(scale) / 12);
    }

    String inspect(Action action, World world) {
        options = ViewKeys.apply(action, options, world);
        return ViewKeys.notice(action, options);
    }

    String toggle(Effect effect) {
        boolean on = !options.effects().contains(effect);
        options = options.withEffect(effect, on);
        return "Effect " + effect.label() + (on ? " on" : " off");
    }

    String stepGamma(int tenths) {
        gamma = Math.max(5, Math.min(30, Math.round(gamma * 10) + tenths)) / 10.0;
        return "Gamma " + gamma;
    }

    String stepScale(int steps) {
        scale = Math.max(0, Math.min(TWELFTHS.length() - 1, scale + steps));
        return "Render scale " + percent();
    }

    String stepPatches(boolean finer) {
        patchError = Math.max(FINEST_PATCHES, Math.min(COARSEST_PATCHES, finer ? patchError / 2 : patchError * 2));
        return "Patch detail: curves stray by at most " + patchError + " units";
    }

    /** What differs from the usual view. */
    List<String> modes() {
        List<String> modes = new ArrayList<>(ViewKeys.describe(options));
        if (gamma != 1) {
            modes.add("gamma " + gamma);
        }
        if (scale != TWELFTHS.length() - 1) {
            modes.add("scale " + percent());
        }
        if (patchError != ImportOptions.DEFAULT.patchError()) {
            modes.add("patch error " + patchError);
        }
        return modes;
    }

    /** The effects, as differences from the nearest preset: none, the default or all. */
    String effects() {
        return Stream.of(
                        effectsFrom("default", Effect.defaults()),
                        effectsFrom("all", EnumSet.allOf(Effect.class)),
                        effectsFrom("", Set.of()))
                .map(text -> text.isEmpty() ? "none" : text.strip())
                .min(Comparator.comparingInt(String::length))
                .orElseThrow();
    }

    private String percent() {
        return 100 * TWELFTHS.get(scale) / 12 + "%";
    }

    private String effectsFrom(String name, Set<Effect> base) {
        return Arrays.stream(Effect.values())
                .filter(effect -> base.contains(effect) != options.effects().contains(effect))
                .map(effect -> (base.contains(effect) ? " -" : base.isEmpty() ? " " : " +") + effect.label())
                .collect(Collectors.joining("", name, ""));
    }
}
