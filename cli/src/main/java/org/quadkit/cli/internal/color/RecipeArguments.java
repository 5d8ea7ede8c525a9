package org.quadkit.cli.internal.color;

import com.google.common.base.Ascii;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Sets;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.cli.internal.io.InputFile;
import org.quadkit.cli.internal.io.UsageException;
import org.quadkit.cli.internal.options.Palettes;
import org.quadkit.cli.internal.options.Values;
import org.quadkit.converters.internal.color.IndexRange;
import org.quadkit.converters.internal.color.table.Equation;
import org.quadkit.converters.internal.color.table.Opacities;
import org.quadkit.converters.internal.color.table.Preset;
import org.quadkit.converters.internal.color.table.TableSpec;
import org.quadkit.formats.image.Palette;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the table command is to build. */
final class RecipeArguments {
    private static final int QUAKE_LEVELS = 64;
    private static final int QUAKE_FULLBRIGHTS = 32;

    @Parameters(
            arity = "0..1",
            paramLabel = "PRESET",
            description = "A row a level: quake, shade or fog. A blend: alpha, average, additive, subtract, multiply,"
                    + " screen, overlay, lighten, darken or lightmap.")
    private @Nullable Preset preset;

    @Option(
            names = "--equation",
            paramLabel = "TEXT",
            description = "Replaces the preset's; with no preset, it is a blend. s and d are the source and"
                    + " destination from 0 to 1, a is the opacity, and t and light follow the row.")
    private @Nullable String equation;

    @Option(
            names = "--palette",
            paramLabel = Palettes.LABEL,
            description = "The destination palette, of which the table holds indices. Default: quake.")
    private Path palette = Path.of("quake");

    @Option(
            names = "--source-palette",
            paramLabel = Palettes.LABEL,
            description = "The palette of what is drawn. Default: the same as --palette.")
    private @Nullable Path sourcePalette;

    @Option(names = "--palette-range", paramLabel = "A-B", description = "The indices that results may use.")
    private IndexRange range = IndexRange.ALL;

    @Option(
            names = "--opacity",
            paramLabel = "[A-B=]VALUE",
            description = "Of all source colours or some: 0 to 1, a percentage, brightness or darkness. Repeatable.")
    private List<String> opacities = new ArrayList<>();

    @Option(names = "--opacity-file", paramLabel = "FILE", description = "A text of 256 opacities.")
    private @Nullable Path opacityFile;

    @Option(names = "--key", split = ",", paramLabel = "A[-B]", description = "Source indices that have no effect.")
    private List<IndexRange> keys = new ArrayList<>();

    @Option(
            names = "--destination-key",
            split = ",",
            paramLabel = "A[-B]",
            description = "Destination indices that a blend leaves alone.")
    private List<IndexRange> destinationKeys = new ArrayList<>();

    @Option(
            names = "--levels",
            paramLabel = "N",
            description = "The rows of a shade or fog table. Default: 64 for quake or a .lmp, else 256.")
    private @Nullable Integer levels;

    @Option(
            names = "--fullbrights",
            paramLabel = "N",
            description = "How many of the last indices ignore light or fog. Default: 32 for quake, else 0.")
    private @Nullable Integer fullbrights;

    @Option(
            names = "--fog-color",
            paramLabel = "RRGGBB",
            description = "The fog's colour, which an equation reads as d. Default: 808080.")
    private @Nullable String fogColor;

    @Option(names = "--linear", description = "Work in linear light, not on sRGB values as the games do.")
    private boolean linear;

    TableSpec recipe(boolean forLump) throws IOException {
        requireFittingOptions();
        Preset chosen = Objects.requireNonNullElse(preset, Preset.ALPHA);
        String text = Objects.requireNonNullElse(equation, chosen.equation());
        Equation parsed = UsageException.checked("--equation", () -> Equation.parse(text));
        boolean likeQuake = chosen == Preset.QUAKE || (forLump && !chosen.blends());
        int rows = Objects.requireNonNullElse(levels, likeQuake ? QUAKE_LEVELS : Palette.SIZE);
        Palette results = Palettes.of(palette);
        Palette drawn = sourcePalette == null ? results : Palettes.of(sourcePalette);

        ImmutableSet<Integer> unlit = set(IntStream.range(Palette.SIZE - fullbrights(), Palette.SIZE));
        ImmutableSet<Integer> kept = Sets.union(indices(keys), unlit).immutableCopy();
        var source = new TableSpec.Source(drawn, opacities(drawn), kept);
        // A shaded colour must not start to glow, or become a hole.
        ImmutableSet<Integer> reserved = !chosen.blends() && drawn.equals(results) ? kept : unlit;
        ImmutableSet<Integer> allowed =
                Sets.difference(indices(List.of(range)), reserved).immutableCopy();
        ImmutableSet<Integer> spared = indices(destinationKeys);
        TableSpec.Target target =
                UsageException.checked("--palette-range", () -> new TableSpec.Target(results, spared, allowed));
        return UsageException.checked(
                "--levels", () -> new TableSpec(chosen.blends(), rows, parsed, linear, fogColor(), source, target));
    }

    int fullbrights() {
        int count = Objects.requireNonNullElse(fullbrights, preset == Preset.QUAKE ? QUAKE_FULLBRIGHTS : 0);
        UsageException.requireRange("--fullbrights", count, 0, Palette.SIZE - 1);
        return count;
    }

    private void requireFittingOptions() {
        UsageException.require(
                preset != null || equation != null, "name a PRESET, such as quake, fog or alpha, or give --equation");
        if (preset == null || preset.blends()) {
            UsageException.require(
                    levels == null && fullbrights == null && fogColor == null,
                    "--levels, --fullbrights and --fog-color are for quake, shade and fog, not for a blend");
        } else {
            UsageException.require(destinationKeys.isEmpty(), "--destination-key is only for a blend");
            UsageException.require(
                    fogColor == null || preset == Preset.FOG || equation != null,
                    "--fog-color needs the fog preset, or an --equation that reads it");
        }
    }

    private Opacities opacities(Palette drawn) throws IOException {
        Opacities result = opacityFile == null
                ? Opacities.all(preset == Preset.ALPHA ? 0.5 : 1)
                : Opacities.read(opacityFile.toString(), InputFile.read(opacityFile));
        for (String rule : opacities) {
            int equals = rule.indexOf('=');
            IndexRange some = equals < 0
                    ? IndexRange.ALL
                    : UsageException.checked("--opacity", () -> Values.range(rule.substring(0, equals)));
            Opacities before = result;
            result = UsageException.checked(
                    "--opacity", () -> before.with(some, Ascii.toLowerCase(rule.substring(equals + 1)), drawn));
        }
        return result;
    }

    private int fogColor() {
        String text = Objects.requireNonNullElse(fogColor, "808080");
        UsageException.require(
                text.matches("#?\\p{XDigit}{6}"), "--fog-color: '" + text + "' is not RRGGBB, such as 405060");
        return Integer.parseInt(text.replace("#", ""), 16);
    }

    private static ImmutableSet<Integer> indices(List<IndexRange> ranges) {
        return set(ranges.stream().flatMapToInt(range -> IntStream.rangeClosed(range.first(), range.last())));
    }

    private static ImmutableSet<Integer> set(IntStream indices) {
        return indices.boxed().collect(ImmutableSet.toImmutableSet());
    }
}
