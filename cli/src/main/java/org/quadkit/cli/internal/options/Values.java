package org.quadkit.cli.internal.options;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.primitives.Longs;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.quadkit.cli.internal.io.Exit;
import org.quadkit.converters.internal.color.IndexRange;
import org.quadkit.reports.internal.views.Decimals;
import org.quadkit.reports.internal.views.Size;
import org.quadkit.reports.internal.views.View;
import org.quadkit.viewer.Frame;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options. */
public final class Values {
    private static final Pattern SIZE = Pattern.compile("(\\d{1,9})[xX](\\d{1,9})");
    private static final Pattern RANGE = Pattern.compile("(\\d{1,9})(?:-(\\d{1,9}))?");
    private static final Splitter NUMBERS = Splitter.onPattern("\\s*,\\s*|\\s+");

    private Values() {}

    /** Registers the type converters, for the subcommands that have been added so far. */
    public static CommandLine register(CommandLine commandLine) {
        Stream.concat(Stream.of(commandLine), commandLine.getSubcommands().values().stream())
                .flatMap(command -> command.getCommandSpec().args().stream())
                .flatMap(argument -> Arrays.stream(argument.auxiliaryTypes()))
                .filter(Class::isEnum)
                .forEach(type -> registerChoices(commandLine, type));
        return commandLine
                .registerConverter(Path.class, Values::path)
                .registerConverter(Integer.class, Values::smallWhole)
                .registerConverter(int.class, Values::smallWhole)
                .registerConverter(long.class, Values::whole)
                .registerConverter(Double.class, Values::number)
                .registerConverter(double.class, Values::number)
                .registerConverter(Duration.class, Values::duration)
                .registerConverter(Size.class, Values::size)
                .registerConverter(View.Position.class, Values::position)
                .registerConverter(View.Angles.class, Values::angles)
                .registerConverter(IndexRange.class, Values::range);
    }

    /** A number that a float can still compute with. */
    public static double number(String text) {
        double number = Decimals.parse(text).orElseThrow(() -> not(text, "a number"));
        if (Math.abs(number) > Decimals.MAX) {
            throw not(text, "a number from -1e9 to 1e9");
        }
        return number;
    }

    private static long whole(String text) {
        Long number = Longs.tryParse(text.strip());
        if (number == null) {
            throw not(text, "a whole number of up to 18 digits");
        }
        return number;
    }

    private static int smallWhole(String text) {
        if (!text.strip().matches("[-+]?\\d{1,9}")) {
            throw not(text, "a whole number of up to 9 digits");
        }
        return Integer.parseInt(text.strip());
    }

    /** An empty one, as a script's unset variable gives, would be the current folder. */
    private static Path path(String text) {
        if (text.isEmpty()) {
            throw not(text, "a path; the current folder is '.'");
        }
        if (text.equals("-")) {
            throw not(text, "a path; standard output is /dev/stdout");
        }
        try {
            return Path.of(text);
        } catch (InvalidPathException e) {
            throw new TypeConversionException(Exit.describe(e));
        }
    }

    private static Duration duration(String text) {
        double seconds = number(text);
        if (seconds < 0 || seconds > Duration.ofDays(1).toSeconds()) {
            throw not(text, "from 0 seconds to a day");
        }
        return Duration.ofNanos(Math.round(seconds * 1e9));
    }

    private static Size size(String text) {
        Matcher sides = SIZE.matcher(text);
        if (sides.matches()) {
            int width = Integer.parseInt(sides.group(1));
            int height = Integer.parseInt(sides.group(2));
            if (Math.min(width, height) >= 1 && Math.max(width, height) <= Frame.MAX_SIDE) {
                return new Size(width, height);
            }
        }
        throw not(text, "WxH with sides from 1 to " + Frame.MAX_SIDE);
    }

    /** Palette indices: one, or from one to another. */
    public static IndexRange range(String text) {
        Matcher ends = RANGE.matcher(text.strip());
        if (!ends.matches()) {
            throw not(text, "an index or A-B, such as 0-223");
        }
        int first = Integer.parseInt(ends.group(1));
        try {
            return new IndexRange(first, ends.group(2) == null ? first : Integer.parseInt(ends.group(2)));
        } catch (IllegalArgumentException e) {
            throw new TypeConversionException(e.getMessage());
        }
    }

    private static View.Position position(String text) {
        double[] xyz = numbers(text, 3, "X,Y,Z");
        return new View.Position(xyz[0], xyz[1], xyz[2]);
    }

    private static View.Angles angles(String text) {
        double[] pitchAndYaw = numbers(text, 2, "PITCH,YAW");
        return new View.Angles(pitchAndYaw[0], pitchAndYaw[1]);
    }

    /** Spaces separate too, so that an entity's origin can be pasted. */
    private static double[] numbers(String text, int count, String form) {
        List<String> parts = NUMBERS.splitToList(text.strip());
        if (parts.size() != count) {
            throw not(text, form);
        }
        return parts.stream().mapToDouble(Values::number).toArray();
    }

    /** A constant as the command line and JSON spell it. */
    public static String word(Enum<?> constant) {
        return Ascii.toLowerCase(constant.name()).replace('_', '-');
    }

    private static <T> void registerChoices(CommandLine commandLine, Class<T> type) {
        T[] choices = type.getEnumConstants();
        List<String> names =
                Arrays.stream(choices).map(choice -> word((Enum<?>) choice)).toList();
        commandLine.registerConverter(type, text -> {
            int index = names.indexOf(Ascii.toLowerCase(text));
            if (index < 0) {
                throw not(text, "one of " + String.join(", ", names));
            }
            return choices[index];
        });
    }

    private static TypeConversionException not(String text, String wanted) {
        return new TypeConversionException("'" + text + "' is not " + wanted);
    }
}
