package org.quadkit.converters.internal.color;

import com.google.common.base.Suppliers;
import com.google.common.primitives.ImmutableIntArray;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntBinaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.PaletteSwap;

/**
 * The lookup tables (colour maps) that do an 8-bit frame's arithmetic. Each holds a Quadricolor for every row and
 * palette index, laid out as {@code [phase][row][index]}, and is built on first use. The transparent index maps to
 * itself in all of them.
 */
public final class ColorMaps {
    /** The rows of a shade or fog map. */
    public static final int LEVELS = 64;
    /** The shade map's row that changes nothing; the last row doubles. */
    public static final int NEUTRAL_LEVEL = 32;
    /** A blend table's alpha is rounded to this many steps, which limits the number of tables. */
    private static final int ALPHA_LEVELS = 32;

    private static final int INDICES = QuadPalette.SIZE;

    /**
     * Identifies the table that blends a stage's index (the row) with the frame's. A palette colour represents a frame
     * value times an overbright gain: {@code frameGain} before the blend, {@code resultGain} after it.
     *
     * @param sourceScale what the stage's colour is multiplied by first
     */
    public record BlendKey(Blend blend, float sourceScale, float alpha, int frameGain, int resultGain) {
        public BlendKey {
            alpha = blend.readsSourceAlpha() ? (float) Math.round(alpha * ALPHA_LEVELS) / ALPHA_LEVELS : 1;
        }
    }

    private final QuadPalette palette;
    private final ColorMatcher litMatcher;
    private final ColorMatcher visibleMatcher;
    private final Supplier<byte[]> shade;
    private final Supplier<byte[]> tint;
    private final Supplier<byte[]> half = Suppliers.memoize(this::buildHalf);

    /** For a quarter and for a half, by phase and the two indices. The transparent index marks what is not known yet. */
    private final byte[] edgeMixes = new byte[2 * Quadricolor.PHASES * INDICES * INDICES];

    private final Supplier<InversePalette> inverse;
    private final Supplier<InversePalette> blendInverse;
    private final Supplier<InversePalette> litInverse;
    private final Map<Integer, Supplier<byte[]>> fogs = new ConcurrentHashMap<>();
    private final Map<ImmutableIntArray, Supplier<byte[]>> swappedShades = new ConcurrentHashMap<>();
    private final Map<BlendKey, Supplier<byte[]>> blends = new ConcurrentHashMap<>();

    ColorMaps(StoredColors stored, ColorMatcher litMatcher) {
        this.palette = stored.palette();
        this.litMatcher = litMatcher;
        Arrays.fill(edgeMixes, (byte) palette.transparent());
        ColorMatcher shown =
                palette.unlit().length == 0 ? litMatcher : new ColorMatcher(palette.rgb(), palette.shown());
        visibleMatcher = shown;
        shade = Suppliers.memoize(() -> Objects.requireNonNullElseGet(stored.shade(), this::buildShade));
        tint = Suppliers.memoize(() -> Objects.requireNonNullElseGet(stored.tint(), () -> buildTint(stored.tints())));
        inverse = Suppliers.memoize(() -> new InversePalette(shown, CellSpacing.FINE_IN_DARK, palette.transparent()));
        blendInverse = Suppliers.memoize(() -> new InversePalette(shown, CellSpacing.EVEN, palette.transparent()));
        litInverse = palette.unlit().length == 0
                ? blendInverse
                : Suppliers.memoize(() -> new InversePalette(litMatcher, CellSpacing.EVEN, palette.transparent()));
    }

    /** Row {@code n} multiplies by {@code n / 32}, except for fullbright indices. */
    public byte[] shade() {
        return shade.get();
    }

    /** The shade map for each step of a palette swap, with that step's remapping of indices folded in. */
    public List<byte[]> swappedShades(PaletteSwap swap) {
        return swap.steps().stream()
                .map(step -> cached(swappedShades, ImmutableIntArray.copyOf(step), () -> remapped(shade(), step)))
                .toList();
    }

    /** Each row multiplies by the tint of that code, except for fullbright indices. */
    public byte[] tint() {
        return tint.get();
    }

    /**
     * Row {@code n} blends {@code n / 63} of the fog colour {@code rgb}, times the overbright gain, over each colour.
     */
    public byte[] fog(int rgb, int gain) {
        return cached(fogs, (gain << 24) | (rgb & 0xffffff), () -> buildFog(rgb, gain));
    }

    /** A blend table, with a row per source index. The transparent index's row leaves the frame unchanged. */
    public byte[] blend(BlendKey key) {
        return cached(blends, key, () -> table(INDICES, (source, frame) -> blendEntry(key, source, frame)));
    }

    /**
     * The blend table for the mean of two indices in linear light. Fullbright and transparent indices are dithered in,
     * not averaged, so that they keep their meaning.
     */
    public byte[] half() {
        return half.get();
    }

    /** A subcolour of a finished pixel with one or two quarters of another mixed in. The race is benign. */
    public byte mixed(byte added, byte pixel, int quarters, int phase) {
        int at = ((((quarters - 1) << 16) | ((added & 0xff) << 8) | (pixel & 0xff)) * Quadricolor.PHASES) + phase;
        byte known = edgeMixes[at];
        return known != (byte) palette.transparent() ? known : mixOnMiss(added, pixel, quarters, phase, at);
    }

    private byte mixOnMiss(byte added, byte pixel, int quarters, int phase, int at) {
        int quadricolor = added == pixel
                ? Quadricolor.solid(pixel & 0xff)
                : inverse().quadricolor(Srgb.mix(palette.rgb()[pixel & 0xff], palette.rgb()[added & 0xff], quarters));
        Quadricolor.spread(quadricolor, edgeMixes, at - phase, 1);
        return (byte) Quadricolor.subcolor(quadricolor, phase);
    }

    /** The index that shows a colour, or comes nearest. */
    public int nearest(int rgb) {
        return visibleMatcher.nearestExactly(rgb);
    }

    public InversePalette inverse() {
        return inverse.get();
    }

    /** For what a chain of colour maps cannot compute. */
    public InversePalette blendInverse() {
        return blendInverse.get();
    }

    /** The index that shows black, or comes nearest. */
    public int black() {
        return visibleMatcher.nearestExactly(0);
    }

    /** The nearest index to white that is not fullbright. */
    public int white() {
        return litMatcher.nearestExactly(0xffffff);
    }

    private byte[] buildShade() {
        return table(LEVELS, (level, index) -> {
            if (level == NEUTRAL_LEVEL || palette.ignoresLight(index)) {
                return Quadricolor.solid(index);
            }
            float scale = level == LEVELS - 1 ? 2 : (float) level / NEUTRAL_LEVEL;
            return match(visibleMatcher, channel -> channel(index, channel) * scale);
        });
    }

    private byte[] remapped(byte[] map, int[] step) {
        byte[] remapped = new byte[map.length];
        for (int at = 0; at < map.length; at++) {
            int index = at % INDICES;
            remapped[at] = index == palette.transparent() ? map[at] : map[at - index + step[index]];
        }
        return remapped;
    }

    private byte[] buildTint(Tints tints) {
        return table(INDICES, (code, index) -> {
            boolean white = (code & 0xf) == 0;
            return white || palette.ignoresLight(index)
                    ? Quadricolor.solid(index)
                    : match(litMatcher, channel -> channel(index, channel) * tints.factor(code, channel));
        });
    }

    private byte[] buildFog(int rgb, int gain) {
        return table(LEVELS, (level, index) -> {
            if (level == 0 || index == palette.transparent()) {
                return Quadricolor.solid(index);
            }
            float opacity = level / (LEVELS - 1f);
            return match(
                    visibleMatcher,
                    channel -> channel(index, channel) * (1 - opacity) + Srgb.channel(rgb, channel) * gain * opacity);
        });
    }

    /** Most pairs mix to nearly the colour of another pair, so their matches are shared. */
    private byte[] buildHalf() {
        return table(
                INDICES,
                (row, index) -> row == index || palette.ignoresLight(row) || palette.ignoresLight(index)
                        ? Quadricolor.replacing(Quadricolor.solid(index), 2, row)
                        : litInverse.get().quadricolor(Srgb.mix(palette.rgb()[index], palette.rgb()[row], 2)));
    }

    private int blendEntry(BlendKey key, int source, int frame) {
        if (frame == palette.transparent()) {
            return Quadricolor.solid(frame);
        }
        float[] result = new float[3];
        for (int channel = 0; channel < 3; channel++) {
            float under = channel(frame, channel) / (255f * key.frameGain());
            float over = channel(source, channel) / 255f * key.sourceScale();
            float mixed = source == palette.transparent() ? under : key.blend().mix(over, key.alpha(), under);
            result[channel] = 255 * key.resultGain() * mixed;
        }
        // Keep the index where the blend changes nothing, or the new dither would reveal the stage's outline.
        if (matchesIndex(frame, result)) {
            return Quadricolor.solid(frame);
        }
        return source != palette.transparent() && matchesIndex(source, result)
                ? Quadricolor.solid(source)
                : match(litMatcher, channel -> result[channel]);
    }

    private boolean matchesIndex(int index, float[] color) {
        return Math.abs(color[0] - channel(index, 0)) < 0.5f
                && Math.abs(color[1] - channel(index, 1)) < 0.5f
                && Math.abs(color[2] - channel(index, 2)) < 0.5f;
    }

    private int channel(int index, int channel) {
        return Srgb.channel(palette.rgb()[index], channel);
    }

    /** A colour, channel by channel, in sRGB. */
    private interface Channels {
        float get(int channel);
    }

    private static int match(ColorMatcher matcher, Channels wanted) {
        return matcher.quadricolorOfSrgb(wanted.get(0), wanted.get(1), wanted.get(2));
    }

    private static byte[] table(int rows, IntBinaryOperator quadricolorOfRowAndIndex) {
        byte[] table = new byte[Quadricolor.PHASES * rows * INDICES];
        IntStream.range(0, rows).parallel().forEach(row -> {
            for (int index = 0; index < INDICES; index++) {
                int quadricolor = quadricolorOfRowAndIndex.applyAsInt(row, index);
                Quadricolor.spread(quadricolor, table, row * INDICES + index, rows * INDICES);
            }
        });
        return table;
    }

    private static <K> byte[] cached(Map<K, Supplier<byte[]>> tables, K key, Supplier<byte[]> builder) {
        return tables.computeIfAbsent(key, unused -> Suppliers.memoize(builder::get))
                .get();
    }
}
