package org.quadkit.converters.internal.scene;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNullElse;

import com.google.common.base.Joiner;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableSortedMap;
import com.google.common.collect.Maps;
import com.google.common.collect.Sets;
import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.joml.Matrix3f;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;

/**
 * How one {@link WorldState} differs from another, such as a player's world from the unattended one. Its text is exact,
 * and is a list of entries between semicolons: {@code 4:at=0,0,64;7:hidden;9:frame=1;style32=0}. It does
 * not hold {@link WorldState#models}.
 */
public record StateOverride(
        Map<Integer, Transform> transforms,
        Map<Integer, Boolean> presence,
        Map<Integer, Integer> frames,
        Map<Integer, List<Integer>> lightStyles,
        @Nullable GlobalFog fog) {
    public static final StateOverride NONE = new StateOverride(Map.of(), Map.of(), Map.of(), Map.of(), null);

    private static final Pattern INSTANCE = Pattern.compile("(\\d{1,9}):(?:(hidden|shown)|frame=(\\d{1,9})|at=(.+))");
    private static final Pattern STYLE = Pattern.compile("style(\\d{1,3})=(.+)");
    private static final Pattern FOG = Pattern.compile("fog=([^,]+),(\\p{XDigit}{6}),([^,]+)");
    private static final int MAX_STYLE = 255;
    private static final int MAX_STYLE_VALUE = 0xffff;
    private static final float ROTATION_TOLERANCE = 1e-3f;

    public StateOverride {
        transforms = ImmutableSortedMap.copyOf(transforms);
        presence = ImmutableSortedMap.copyOf(presence);
        frames = ImmutableSortedMap.copyOf(frames);
        lightStyles = ImmutableSortedMap.copyOf(lightStyles);
    }

    /** What turns {@code base} into {@code wanted}. */
    public static StateOverride between(World world, WorldState base, WorldState wanted) {
        return new StateOverride(
                changed(
                        base,
                        wanted,
                        state -> Sets.filter(
                                state.moved().keySet(),
                                number -> number < world.instances().size()),
                        (state, number) -> state.transform(world, number)),
                changed(base, wanted, WorldState::absent, WorldState::isPresent),
                changed(base, wanted, state -> state.frames().keySet(), WorldState::frame),
                changed(
                        base,
                        wanted,
                        state -> state.lightStyles().keySet(),
                        (state, style) -> state.lightStyles()
                                .getOrDefault(style, world.lightStyles().pattern(style))),
                fogIn(base, world).equals(fogIn(wanted, world)) ? null : fogIn(wanted, world));
    }

    /** Whether {@link #between} holds all of the difference: the models must look alike, and further ones lie alike. */
    public static boolean canTurn(World world, WorldState base, WorldState wanted) {
        return base.models().equals(wanted.models())
                && wanted.models().keySet().stream()
                        .filter(number -> number >= world.instances().size())
                        .allMatch(number -> base.transform(world, number).equals(wanted.transform(world, number)));
    }

    private static GlobalFog fogIn(WorldState state, World world) {
        return requireNonNullElse(state.fog(), requireNonNullElse(world.globalFog(), GlobalFog.NONE));
    }

    private static <T> Map<Integer, T> changed(
            WorldState base,
            WorldState wanted,
            Function<WorldState, Set<Integer>> keys,
            BiFunction<WorldState, Integer, T> value) {
        return Sets.union(keys.apply(base), keys.apply(wanted)).stream()
                .filter(key -> !value.apply(base, key).equals(value.apply(wanted, key)))
                .collect(Collectors.toMap(key -> key, key -> value.apply(wanted, key)));
    }

    /** Reads what {@link #text} writes. Throws {@link IllegalArgumentException}, which names the entry at fault. */
    public static StateOverride parse(String text) {
        Map<Integer, Transform> transforms = new HashMap<>();
        Map<Integer, Boolean> presence = new HashMap<>();
        Map<Integer, Integer> frames = new HashMap<>();
        Map<Integer, List<Integer>> styles = new HashMap<>();
        GlobalFog fog = null;
        for (String entry : Splitter.on(';').trimResults().omitEmptyStrings().split(text)) {
            Matcher haze = FOG.matcher(entry);
            if (haze.matches()) {
                fog = new GlobalFog(
                        Integer.parseInt(haze.group(2), 16), share(entry, haze.group(1)), share(entry, haze.group(3)));
                continue;
            }
            Matcher style = STYLE.matcher(entry);
            if (style.matches()) {
                int number = Integer.parseInt(style.group(1));
                checkArgument(number <= MAX_STYLE, "'%s': a style must be from 0 to %s", entry, MAX_STYLE);
                styles.put(number, styleValues(entry, style.group(2)));
                continue;
            }
            Matcher instance = INSTANCE.matcher(entry);
            checkArgument(
                    instance.matches(),
                    "'%s' is none of N:at=X,Y,Z, N:hidden, N:shown, N:frame=F, styleN=VALUES and fog=DENSITY,RRGGBB,SKY",
                    entry);
            int number = Integer.parseInt(instance.group(1));
            if (instance.group(2) != null) {
                presence.put(number, instance.group(2).equals("shown"));
            } else if (instance.group(3) != null) {
                frames.put(number, Integer.parseInt(instance.group(3)));
            } else {
                transforms.put(number, transform(entry, instance.group(4)));
            }
        }
        return new StateOverride(transforms, presence, frames, styles, fog);
    }

    private static float share(String entry, String text) {
        float value = requireNonNullElse(Floats.tryParse(text), Float.NaN);
        checkArgument(value >= 0 && value <= 1, "'%s': '%s' is not a number from 0 to 1", entry, text);
        return value;
    }

    private static List<Integer> styleValues(String entry, String text) {
        List<Integer> values = new ArrayList<>();
        for (String word : Splitter.on(',').split(text)) {
            int value = requireNonNullElse(Ints.tryParse(word), -1);
            checkArgument(
                    value >= 0 && value <= MAX_STYLE_VALUE,
                    "'%s': '%s' is not a whole number from 0 to %s",
                    entry,
                    word,
                    MAX_STYLE_VALUE);
            values.add(value);
        }
        return List.copyOf(values);
    }

    private static Transform transform(String entry, String text) {
        List<String> words = Splitter.on(',').splitToList(text);
        checkArgument(
                words.size() == 3 || words.size() == 12, "'%s' needs 3 numbers, or 12 with a rotation matrix", entry);
        float[] numbers = new float[words.size()];
        for (int i = 0; i < numbers.length; i++) {
            numbers[i] = requireNonNullElse(Floats.tryParse(words.get(i)), Float.NaN);
            checkArgument(Float.isFinite(numbers[i]), "'%s': '%s' is not a finite number", entry, words.get(i));
        }
        Matrix3f rotation =
                numbers.length == 3 ? new Matrix3f() : new Matrix3f().set(Arrays.copyOfRange(numbers, 3, 12));
        checkArgument(
                rotation.determinant() > 0
                        && rotation.transpose(new Matrix3f()).mul(rotation).equals(new Matrix3f(), ROTATION_TOLERANCE),
                "'%s': its last 9 numbers are not a rotation matrix",
                entry);
        return new Transform(new Vector3f(numbers), rotation);
    }

    /** Empty if nothing differs. */
    public String text() {
        List<String> entries = new ArrayList<>();
        transforms.forEach((number, transform) -> entries.add(number + ":at=" + numbers(transform)));
        presence.forEach((number, present) -> entries.add(number + (present ? ":shown" : ":hidden")));
        frames.forEach((number, frame) -> entries.add(number + ":frame=" + frame));
        lightStyles.forEach((style, values) ->
                entries.add("style" + style + "=" + Joiner.on(',').join(values)));
        if (fog != null) {
            entries.add(String.format(Locale.ROOT, "fog=%s,%06x,%s", fog.density(), fog.rgb(), fog.skyOpacity()));
        }
        return String.join(";", entries);
    }

    private static String numbers(Transform transform) {
        Vector3fc origin = transform.origin();
        float[] numbers = Floats.concat(
                new float[] {origin.x(), origin.y(), origin.z()},
                transform.isRotated() ? transform.rotation().get(new float[9]) : new float[0]);
        return Floats.join(",", numbers).replaceAll("\\.0(?=,|$)", "");
    }

    /** Throws if it names an instance that the world lacks. */
    public void checkFits(World world) throws FormatException {
        int highest = Stream.of(transforms.keySet(), presence.keySet(), frames.keySet())
                .flatMap(Set::stream)
                .reduce(-1, Math::max);
        if (highest >= world.instances().size()) {
            throw new FormatException(
                    world.name(),
                    "the state names instance %s, but there are only %s, counted from 0; was it copied from another map, or with other options?"
                            .formatted(highest, world.instances().size()));
        }
    }

    /** A state of a world that this {@linkplain #checkFits fits}, with these entries in place of its own. */
    public WorldState applyTo(World world, WorldState base) {
        if (equals(NONE)) {
            return base;
        }
        return new WorldState(
                merged(
                        base.moved(),
                        transforms,
                        number -> world.instances().get(number).transform()),
                merged(Maps.toMap(base.absent(), number -> false), presence, number -> true)
                        .keySet(),
                merged(base.frames(), frames, number -> 0),
                merged(base.lightStyles(), lightStyles, world.lightStyles()::pattern),
                base.models(),
                fog == null ? base.fog() : fog);
    }

    /** A state leaves out what is as it was loaded. */
    private static <T> Map<Integer, T> merged(
            Map<Integer, T> base, Map<Integer, T> changes, Function<Integer, T> loaded) {
        Map<Integer, T> merged = new HashMap<>(base);
        merged.putAll(changes);
        changes.keySet().forEach(key -> merged.remove(key, loaded.apply(key)));
        return merged;
    }
}
