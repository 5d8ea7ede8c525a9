package org.quadkit.converters.internal.quakec;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.base.Splitter;
import com.google.common.base.Strings;
import com.google.common.primitives.Ints;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.joml.Vector3f;
import org.quadkit.formats.internal.Numbers;

/** The built-ins for strings. */
final class StringBuiltins implements Builtins.Family {
    /** What formatting a number costs, in instructions. */
    private static final int NUMBER_COST = 64;

    private static final int TOKEN_COST = 8;

    private List<String> tokens = List.of();

    /** Compiled only for the few programs that need them. */
    private static final class Patterns {
        static final Pattern TOKEN = Pattern.compile("\"([^\"]*)\"?|[^\\s\"]+");
        static final Pattern CONVERSION = Pattern.compile("%([-+ #0]{0,5})(\\d{0,3})(?:\\.(\\d{0,2}))?l?(.)");

        private Patterns() {}
    }

    @Override
    public boolean run(String name, Machine vm) {
        switch (name) {
            case "ftos" -> vm.answer(number(vm, vm.floatArgument(0)));
            case "vtos" -> vm.answer("'" + vector(vm.vectorArgument(0), value -> tenths(vm, value)) + "'");
            case "etos" -> vm.answer("entity " + vm.entityArgument(0).number);
            case "stof" -> vm.answer(Numbers.atof(vm.stringArgument(0)));
            case "stov" -> vm.answer(parseVector(vm.stringArgument(0)));
            case "strlen" -> vm.answer(vm.stringArgument(0).length());
            case "strcat" -> vm.answer(vm.stringArguments(0));
            case "substring" ->
                vm.answer(substring(vm.stringArgument(0), (int) vm.floatArgument(1), (int) vm.floatArgument(2)));
            case "strzone" -> vm.setWord(Global.RETURN, vm.strings.keep(vm.stringArguments(0)));
            case "strunzone" -> vm.strings.release(vm.wordArgument(0));
            case "strstrofs" -> vm.answer(indexOf(vm));
            case "str2chr" -> vm.answer(characterAt(vm.stringArgument(0), optional(vm, 1, 0)));
            case "chr2str" -> vm.answer(characters(vm));
            case "strncmp", "strcmp" -> vm.answer(compare(vm, false));
            case "strcasecmp", "strncasecmp" -> vm.answer(compare(vm, true));
            case "strtolower" -> vm.answer(Ascii.toLowerCase(vm.stringArgument(0)));
            case "strtoupper" -> vm.answer(Ascii.toUpperCase(vm.stringArgument(0)));
            case "strreplace" -> vm.answer(replace(vm));
            case "tokenize" -> {
                tokens = Patterns.TOKEN
                        .matcher(vm.stringArgument(0))
                        .results()
                        .map(token -> Objects.requireNonNullElse(token.group(1), token.group()))
                        .toList();
                vm.spend(TOKEN_COST * tokens.size());
                vm.answer(tokens.size());
            }
            case "argc" -> vm.answer(tokens.size());
            case "argv" -> {
                int index = fromEitherEnd((int) vm.floatArgument(0), tokens.size());
                if (index >= 0 && index < tokens.size()) {
                    vm.answer(tokens.get(index));
                } else {
                    // The null string, which unlike an empty one is false.
                    vm.setWord(Global.RETURN, 0);
                }
            }
            case "sprintf" -> vm.answer(format(vm));
            default -> {
                return false;
            }
        }
        return true;
    }

    private static int optional(Machine vm, int argument, int usual) {
        return argument < vm.argumentCount() ? (int) vm.floatArgument(argument) : usual;
    }

    private static int fromEitherEnd(int index, int size) {
        return index < 0 ? size + index : index;
    }

    private static String number(Machine vm, float value) {
        return value == (float) (int) value ? Integer.toString((int) value) : tenths(vm, value);
    }

    private static String tenths(Machine vm, float value) {
        return Strings.padStart(decimals(vm, value, 1), 5, ' ');
    }

    private static String decimals(Machine vm, float value, int places) {
        vm.spend(NUMBER_COST);
        return Float.isFinite(value)
                ? new BigDecimal(value).setScale(places, RoundingMode.HALF_EVEN).toPlainString()
                : "nan";
    }

    private static String significant(Machine vm, float value, int digits) {
        vm.spend(NUMBER_COST);
        return Float.isFinite(value)
                ? new BigDecimal(value, new MathContext(Math.max(1, digits)))
                        .stripTrailingZeros()
                        .toPlainString()
                : "nan";
    }

    private static String vector(Vector3f vector, Function<Float, String> format) {
        return String.join(" ", format.apply(vector.x), format.apply(vector.y), format.apply(vector.z));
    }

    private static Vector3f parseVector(String text) {
        List<String> words =
                Splitter.on(CharMatcher.anyOf("' \t")).omitEmptyStrings().splitToList(text);
        var vector = new Vector3f();
        for (int axis = 0; axis < Math.min(3, words.size()); axis++) {
            vector.setComponent(axis, Numbers.atof(words.get(axis)));
        }
        return vector;
    }

    /** A negative start counts from the end, and a length of -1 reaches it. */
    private static String substring(String text, int start, int length) {
        int from = Ints.constrainToRange(fromEitherEnd(start, text.length()), 0, text.length());
        long to = length < 0 ? text.length() + 1L + length : (long) from + length;
        return text.substring(from, (int) Math.max(from, Math.min(text.length(), to)));
    }

    private static int indexOf(Machine vm) {
        String text = vm.stringArgument(0);
        String wanted = vm.stringArgument(1);
        vm.spend(text.length() * wanted.length() / 16);
        int start = optional(vm, 2, 0);
        return start < 0 || start > text.length() ? -1 : text.indexOf(wanted, start);
    }

    private static int characterAt(String text, int position) {
        int index = fromEitherEnd(position, text.length());
        return index >= 0 && index < text.length() ? text.charAt(index) : 0;
    }

    private static String characters(Machine vm) {
        var text = new StringBuilder();
        for (int number = 0; number < vm.argumentCount() && (int) vm.floatArgument(number) != 0; number++) {
            text.append((char) ((int) vm.floatArgument(number) & 0xff));
        }
        return text.toString();
    }

    private static int compare(Machine vm, boolean ignoresCase) {
        int length = optional(vm, 2, -1);
        String one = substring(vm.stringArgument(0), optional(vm, 3, 0), length);
        String other = substring(vm.stringArgument(1), optional(vm, 4, 0), length);
        return Integer.signum(
                ignoresCase ? Ascii.toLowerCase(one).compareTo(Ascii.toLowerCase(other)) : one.compareTo(other));
    }

    private static String replace(Machine vm) {
        String old = vm.stringArgument(0);
        String fresh = vm.stringArgument(1);
        String text = vm.stringArgument(2);
        if ((long) text.length() * Math.max(old.length(), fresh.length()) > Machine.MAX_INSTRUCTIONS_A_CALL / 16) {
            throw Fault.unsupported("it replaces in longer strings than Quadkit allows");
        }
        vm.spend(text.length() * (old.length() + fresh.length()) / 16);
        return old.isEmpty() ? text : text.replace(old, fresh);
    }

    private static String format(Machine vm) {
        Matcher conversion = Patterns.CONVERSION.matcher(vm.stringArgument(0));
        var text = new StringBuilder();
        int argument = 1;
        while (conversion.find()) {
            char kind = conversion.group(4).charAt(0);
            String digits = conversion.group(3);
            int precision = digits == null ? -1 : Numbers.atoi(digits);
            String value = kind == '%' ? "%" : convert(vm, kind, precision, argument++);
            int width = Numbers.atoi(conversion.group(2));
            vm.spend(NUMBER_COST + width);
            boolean isSigned = "difFeEgG".indexOf(kind) >= 0;
            conversion.appendReplacement(
                    text, Matcher.quoteReplacement(padded(value, isSigned, conversion.group(1), width)));
        }
        return conversion.appendTail(text).toString();
    }

    /** Zeros go between a sign and its digits. */
    private static String padded(String value, boolean isSigned, String flags, int width) {
        boolean isNegative = isSigned && value.startsWith("-");
        String sign = isNegative ? "-" : !isSigned ? "" : flags.contains("+") ? "+" : flags.contains(" ") ? " " : "";
        String rest = value.substring(isNegative ? 1 : 0);
        if (flags.contains("-")) {
            return Strings.padEnd(sign + rest, width, ' ');
        }
        return flags.contains("0")
                ? sign + Strings.padStart(rest, width - sign.length(), '0')
                : Strings.padStart(sign + rest, width, ' ');
    }

    /** A precision that is not stated is negative. An argument that is not given is zero or empty. */
    private static String convert(Machine vm, char kind, int precision, int argument) {
        boolean isGiven = argument < vm.argumentCount();
        float value = isGiven ? vm.floatArgument(argument) : 0;
        int digits = precision < 0 ? 6 : precision;
        return switch (kind) {
            case 's', 'S' -> isGiven ? substring(vm.stringArgument(argument), 0, precision) : "";
            case 'd', 'u' -> whole((int) value, precision);
            case 'i' -> whole(isGiven ? vm.wordArgument(argument) : 0, precision);
            case 'x' -> Integer.toHexString((int) value);
            case 'X' -> Ascii.toUpperCase(Integer.toHexString((int) value));
            case 'c' -> Character.toString((int) value & 0xff);
            case 'f', 'F' -> decimals(vm, value, digits);
            case 'v', 'V' ->
                vector(isGiven ? vm.vectorArgument(argument) : new Vector3f(), part -> significant(vm, part, digits));
            default -> significant(vm, value, digits);
        };
    }

    private static String whole(int value, int leastDigits) {
        return (value < 0 ? "-" : "") + Strings.padStart(Long.toString(Math.abs((long) value)), leastDigits, '0');
    }
}
