package org.quadkit.viewer;

import static com.google.common.base.Preconditions.checkArgument;
import static java.util.Objects.requireNonNull;

import com.google.common.collect.Sets;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** How a {@link Renderer} draws. Immutable: each {@code with} method returns a changed copy. */
public final class RenderOptions {
    /** The limit of {@link #exposure}, either way. */
    public static final int MAX_EXPOSURE = 8;

    /** The highest {@link #style}. */
    public static final int MAX_STYLE = 255;

    private static final int MAX_THREADS = 256;
    private static final int MAX_SAMPLES = 65536;
    private static final int MAX_BOUNCES = 64;

    private ColorFormat color = ColorFormat.QUAD;
    private Filter filter = Filter.DITHER;
    private Mode mode = Mode.NORMAL;
    private int threads = Math.min(MAX_THREADS, Runtime.getRuntime().availableProcessors());
    private boolean scalar;
    private int samples = 1;
    private int bounces = 1;
    private long seed;
    private double exposure;
    private OptionalInt style = OptionalInt.empty();
    private Set<Effect> effects = Effect.defaults();
    private Set<Overlay> overlays = Set.of();
    private Optional<Split> split = Optional.empty();

    private RenderOptions() {}

    /** Quadricolor with dithered filtering, on every core, with vector instructions where there are any. */
    public static RenderOptions defaults() {
        return new RenderOptions();
    }

    /** How frames hold colour. */
    public ColorFormat color() {
        return color;
    }

    /** How textures are filtered. */
    public Filter filter() {
        return filter;
    }

    /** What frames show. */
    public Mode mode() {
        return mode;
    }

    /** How many threads draw. The picture does not depend on it. */
    public int threads() {
        return threads;
    }

    /** Whether to do without vector instructions. The picture does not depend on it. */
    public boolean scalar() {
        return scalar;
    }

    /** In {@link Mode#TRACED}, the paths for each pixel of a frame. By default 1. */
    public int samples() {
        return samples;
    }

    /** How often traced light may be reflected; 0 is direct light and sky light alone. By default 1. */
    public int bounces() {
        return bounces;
    }

    /** What the paths' random numbers start from. The same seed gives the same picture. */
    public long seed() {
        return seed;
    }

    /**
     * Changes {@link #samples}.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 65536
     */
    public RenderOptions withSamples(int count) {
        checkArgument(
                count >= 1 && count <= MAX_SAMPLES, "samples must be from 1 to %s, but is %s", MAX_SAMPLES, count);
        return changed(copy -> copy.samples = count);
    }

    /**
     * Changes {@link #bounces}.
     *
     * @throws IllegalArgumentException unless the count is from 0 to 64
     */
    public RenderOptions withBounces(int count) {
        checkArgument(
                count >= 0 && count <= MAX_BOUNCES, "bounces must be from 0 to %s, but is %s", MAX_BOUNCES, count);
        return changed(copy -> copy.bounces = count);
    }

    /** Changes {@link #seed}. */
    public RenderOptions withSeed(long newSeed) {
        return changed(copy -> copy.seed = newSeed);
    }

    /** Changes {@link #color}. */
    public RenderOptions withColor(ColorFormat newColor) {
        return changed(copy -> copy.color = requireNonNull(newColor));
    }

    /** Changes {@link #filter}. */
    public RenderOptions withFilter(Filter newFilter) {
        return changed(copy -> copy.filter = requireNonNull(newFilter));
    }

    /** Changes {@link #mode}. */
    public RenderOptions withMode(Mode newMode) {
        return changed(copy -> copy.mode = requireNonNull(newMode));
    }

    /**
     * Changes {@link #threads}.
     *
     * @throws IllegalArgumentException unless the count is from 1 to 256
     */
    public RenderOptions withThreads(int count) {
        checkArgument(
                count >= 1 && count <= MAX_THREADS, "threads must be from 1 to %s, but is %s", MAX_THREADS, count);
        return changed(copy -> copy.threads = count);
    }

    /** Changes {@link #scalar}. */
    public RenderOptions withScalar(boolean newScalar) {
        return changed(copy -> copy.scalar = newScalar);
    }

    /** In stops, each of which doubles the picture's linear brightness. {@link Mode#HEAT} ignores it. */
    public double exposure() {
        return exposure;
    }

    /**
     * Changes {@link #exposure}.
     *
     * @throws IllegalArgumentException beyond {@link #MAX_EXPOSURE}
     */
    public RenderOptions withExposure(double stops) {
        checkArgument(
                Math.abs(stops) <= MAX_EXPOSURE,
                "exposure must be from -%s to %s, but is %s",
                MAX_EXPOSURE,
                MAX_EXPOSURE,
                stops);
        // Adding zero makes -0 equal to 0.
        return changed(copy -> copy.exposure = stops + 0.0);
    }

    /** The light style that shines alone and steadily; if empty, all run as in the game. */
    public OptionalInt style() {
        return style;
    }

    /**
     * Changes {@link #style}.
     *
     * @throws IllegalArgumentException unless it is empty or from 0 to {@link #MAX_STYLE}
     */
    public RenderOptions withStyle(OptionalInt newStyle) {
        int number = newStyle.orElse(0);
        checkArgument(number >= 0 && number <= MAX_STYLE, "a style must be from 0 to %s, but is %s", MAX_STYLE, number);
        return changed(copy -> copy.style = newStyle);
    }

    /** The effects that are on. By default {@link Effect#defaults}. */
    public Set<Effect> effects() {
        return effects;
    }

    /** Changes {@link #effects}. */
    public RenderOptions withEffects(Set<Effect> newEffects) {
        return changed(copy -> copy.effects = Sets.immutableEnumSet(newEffects));
    }

    /** Turns one of the {@link #effects} on or off. */
    public RenderOptions withEffect(Effect effect, boolean on) {
        return withEffects(on ? Sets.union(effects, Set.of(effect)) : Sets.difference(effects, Set.of(effect)));
    }

    /** What is drawn over the picture. An overlay, a split or an exposure makes a frame true colour. */
    public Set<Overlay> overlays() {
        return overlays;
    }

    /** Changes {@link #overlays}. */
    public RenderOptions withOverlays(Set<Overlay> newOverlays) {
        return changed(copy -> copy.overlays = Sets.immutableEnumSet(newOverlays));
    }

    /** What the right half of the picture shows, if it differs from the left. */
    public Optional<Split> split() {
        return split;
    }

    /** Changes {@link #split}. */
    public RenderOptions withSplit(Optional<Split> newSplit) {
        return changed(copy -> copy.split = requireNonNull(newSplit));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof RenderOptions options && values().equals(options.values());
    }

    @Override
    public int hashCode() {
        return values().hashCode();
    }

    private List<Object> values() {
        return List.of(
                color, filter, mode, threads, scalar, samples, bounces, seed, exposure, style, effects, overlays,
                split);
    }

    private RenderOptions changed(Consumer<RenderOptions> change) {
        RenderOptions copy = new RenderOptions();
        copy.color = color;
        copy.filter = filter;
        copy.mode = mode;
        copy.threads = threads;
        copy.scalar = scalar;
        copy.samples = samples;
        copy.bounces = bounces;
        copy.seed = seed;
        copy.exposure = exposure;
        copy.style = style;
        copy.effects = effects;
        copy.overlays = overlays;
        copy.split = split;
        change.accept(copy);
        return copy;
    }
}
