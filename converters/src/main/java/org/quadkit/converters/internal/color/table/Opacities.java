package org.quadkit.converters.internal.color.table;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Splitter;
import com.google.common.primitives.Doubles;
import com.google.common.primitives.ImmutableDoubleArray;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.IndexRange;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.image.Palette;
import org.quadkit.formats.internal.SavedText;

/** How strongly each source colour takes part in a table, from 0 to 1. */
public record Opacities(ImmutableDoubleArray byIndex) {
    private static final Splitter WORDS = Splitter.onPattern("[\\s,]+").omitEmptyStrings();

    public static Opacities all(double opacity) {
        return of(index -> opacity);
    }

    /** Reads 256 opacities, separated by white space or commas. A {@code #} starts a comment. */
    public static Opacities read(String file, byte[] content) throws FormatException {
        ImmutableDoubleArray.Builder values = ImmutableDoubleArray.builder();
        List<String> lines = SavedText.lines(content);
        for (int line = 0; line < lines.size(); line++) {
            try {
                WORDS.split(lines.get(line).replaceFirst("#.*", "")).forEach(word -> values.add(parse(word)));
            } catch (IllegalArgumentException e) {
                throw new FormatException(file, "line " + (line + 1), String.valueOf(e.getMessage()));
            }
        }
        ImmutableDoubleArray read = values.build();
        if (read.length() != Palette.SIZE) {
            throw new FormatException(file, "expected 256 opacities, but found " + read.length());
        }
        return new Opacities(read);
    }

    /** Sets a range to a number, a percentage, or each colour's own {@code brightness} or {@code darkness}. */
    public Opacities with(IndexRange range, String value, Palette palette) {
        IntToDoubleFunction inRange = switch (value) {
            case "brightness" -> index -> brightness(palette.rgb(index));
            case "darkness" -> index -> 1 - brightness(palette.rgb(index));
            default -> index -> parse(value);
        };
        return of(index ->
                index >= range.first() && index <= range.last() ? inRange.applyAsDouble(index) : byIndex.get(index));
    }

    /** Rec. 601 luma, from 0 to 1. */
    static double brightness(int rgb) {
        return (299 * Srgb.red(rgb) + 587 * Srgb.green(rgb) + 114 * Srgb.blue(rgb)) / 255_000.0;
    }

    private static Opacities of(IntToDoubleFunction opacity) {
        return new Opacities(
                ImmutableDoubleArray.copyOf(IntStream.range(0, Palette.SIZE).mapToDouble(opacity)));
    }

    private static double parse(String text) {
        boolean percent = text.endsWith("%");
        Double number = Doubles.tryParse(percent ? text.substring(0, text.length() - 1) : text);
        double opacity = number == null ? Double.NaN : number / (percent ? 100 : 1);
        checkArgument(opacity >= 0 && opacity <= 1, "'%s' is not an opacity from 0 to 1, or from 0% to 100%", text);
        return opacity;
    }
}
