package org.quadkit.formats.shader;

import com.google.common.base.Ascii;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.quadkit.formats.Vec3;
import org.quadkit.formats.internal.Numbers;
import org.quadkit.formats.shader.Problem.Effect;

/** Reads a script's tokens as directives and their arguments, and collects the faults of the current shader. */
final class TokenCursor {
    /** Keeps products of a script's numbers finite. */
    private static final float MAX_MAGNITUDE = 1e9f;

    private final List<Token> tokens;
    private final List<Problem> problems = new ArrayList<>();
    private int at;
    private Token directive = new Token("", 1, false);
    private boolean complete;

    TokenCursor(List<Token> tokens) {
        this.tokens = tokens;
    }

    boolean atEnd() {
        return at == tokens.size();
    }

    Token peek() {
        return tokens.get(at);
    }

    /** Takes a token, of which what follows on its line are the arguments. */
    Token next() {
        directive = tokens.get(at++);
        complete = true;
        if (directive.glued()) {
            report("a brace needs spaces round it", Effect.REJECTS_SHADER);
        }
        return directive;
    }

    /** Whether a name and its block come next, which in a shader means that a closing brace is missing. */
    boolean atDefinition() {
        if (peek().isBrace() || at + 1 == tokens.size() || !tokens.get(at + 1).opens()) {
            return false;
        }
        if (peek().text().contains("/") || peek().text().contains("\\")) {
            return true;
        }
        // Otherwise it may be a keyword before a stage. Only a shader's block has a nested block before any map
        // keyword.
        for (int ahead = at + 2; ahead < tokens.size(); ahead++) {
            Token token = tokens.get(ahead);
            if (token.isBrace() || token.keyword().endsWith("map")) {
                return token.opens();
            }
        }
        return false;
    }

    boolean hasArgument() {
        return !atEnd() && peek().line() == directive.line() && !peek().isBrace();
    }

    /** Whether every argument that was asked for was there. */
    boolean isComplete() {
        return complete;
    }

    /** The next argument, or nothing (a fault with {@code effect}) at the line's end. */
    String word(Effect effect) {
        if (hasArgument()) {
            return tokens.get(at++).text();
        }
        if (complete) {
            report(directive.quoted() + " lacks an argument", effect);
        }
        complete = false;
        return "";
    }

    /** The next argument in lower case. */
    String keyword() {
        return Ascii.toLowerCase(word(Effect.TOLERATED));
    }

    float number() {
        return number(word(Effect.TOLERATED));
    }

    static float number(String word) {
        return Math.max(-MAX_MAGNITUDE, Math.min(MAX_MAGNITUDE, Numbers.atof(word)));
    }

    /** Three numbers in parentheses. */
    Vec3 vector() {
        List<String> words = new ArrayList<>();
        float[] numbers = new float[3];
        int count = 0;
        while (hasArgument() && (count < 3 || peek().text().equals(")"))) {
            String word = word(Effect.TOLERATED);
            words.add(word);
            String digits = word.replace("(", "").replace(")", "");
            if (!digits.isEmpty()) {
                numbers[count++] = number(digits);
            }
            if (word.endsWith(")")) {
                break;
            }
        }
        if (words.size() != 5 || !words.get(0).equals("(") || !words.get(4).equals(")")) {
            report(directive.quoted() + " needs ( x y z ), with the spaces", Effect.REJECTS_SHADER);
        }
        return new Vec3(numbers[0], numbers[1], numbers[2]);
    }

    /** Reads a wave for anything but rgbGen, which is the only place where the engine supports noise. */
    Waveform periodicWave() {
        Waveform wave = wave();
        if (wave.function() == Waveform.Function.NOISE) {
            report("noise is valid only in rgbGen", Effect.ABORTS_MAP);
        }
        return wave;
    }

    Waveform wave() {
        Waveform.Function function =
                choice(keyword(), Waveform.Function.values()).orElse(Waveform.Function.SIN);
        return new Waveform(function, number(), number(), number(), number());
    }

    /** The remaining arguments. */
    List<String> rest() {
        List<String> words = new ArrayList<>();
        while (hasArgument()) {
            words.add(word(Effect.TOLERATED));
        }
        return words;
    }

    /** The remaining arguments of a directive for which the engine takes the whole line, braces and all. */
    List<String> wholeLine() {
        List<String> words = rest();
        if (!atEnd() && peek().line() == directive.line()) {
            report(directive.quoted() + " swallows the brace on its line", Effect.REJECTS_SHADER);
        }
        return words;
    }

    /** The constant that an argument names; any other word is a fault. */
    <E extends Enum<E>> Optional<E> choice(String word, E[] constants) {
        Optional<E> found = named(word, constants);
        if (found.isEmpty()) {
            unknownArgument(word);
        }
        return found;
    }

    /** The constant whose name, less its underscores, is {@code word}. */
    static <E extends Enum<E>> Optional<E> named(String word, E[] constants) {
        return Arrays.stream(constants)
                .filter(constant -> Ascii.equalsIgnoreCase(constant.name().replace("_", ""), word))
                .findFirst();
    }

    void unknownArgument(String word) {
        if (!word.isEmpty()) {
            report(directive.quoted() + " does not take " + new Token(word, 0, false).quoted(), Effect.TOLERATED);
        }
    }

    void skipUnknownDirective() {
        report("unknown keyword " + directive.quoted() + " is skipped", Effect.REJECTS_SHADER);
        rest();
    }

    /** Adds to a list that the engine limits, or reports that it is full. */
    <T> void addWithin(List<T> list, T element, int limit, String what, Effect effect) {
        if (list.size() < limit) {
            list.add(element);
        } else {
            report("more than " + limit + " " + what + "; the rest are left out", effect);
        }
    }

    void report(String cause, Effect effect) {
        report(directive.line(), cause, effect);
    }

    void report(int line, String cause, Effect effect) {
        problems.add(new Problem(line, cause, effect));
    }

    /** The faults since the last call. */
    List<Problem> takeProblems() {
        List<Problem> taken = problems.stream().distinct().toList();
        problems.clear();
        return taken;
    }
}
