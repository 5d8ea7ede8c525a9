package org.quadkit.converters.internal.color.table;

import com.google.common.base.Ascii;
import com.google.common.base.CharMatcher;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleBinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadkit.converters.internal.color.table.Equation.SyntaxException;

/** Reads one equation by recursive descent. */
final class EquationParser {
    /** These two bound the stack, both here and when the terms are evaluated. */
    private static final int MAX_CHARACTERS = 2000;

    private static final int MAX_DEPTH = 64;

    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final ImmutableMap<String, Variable> VARIABLES =
            Maps.uniqueIndex(Arrays.asList(Variable.values()), Variable::spelling);

    /** By precedence, lowest first. Within a level, a symbol comes before any that is a prefix of it. */
    private static final ImmutableList<ImmutableMap<String, DoubleBinaryOperator>> OPERATORS = ImmutableList.of(
            ImmutableMap.of(
                    "<=", (x, y) -> x <= y ? 1 : 0,
                    ">=", (x, y) -> x >= y ? 1 : 0,
                    "==", (x, y) -> x == y ? 1 : 0,
                    "!=", (x, y) -> x != y ? 1 : 0,
                    "<", (x, y) -> x < y ? 1 : 0,
                    ">", (x, y) -> x > y ? 1 : 0),
            ImmutableMap.of("+", (x, y) -> x + y, "-", (x, y) -> x - y),
            ImmutableMap.of("*", (x, y) -> x * y, "/", (x, y) -> x / y, "%", (x, y) -> x % y));

    private final String text;
    private final Set<Variable> used = EnumSet.noneOf(Variable.class);
    private int at;
    private int depth;

    EquationParser(String text) {
        this.text = text;
    }

    Equation equation() {
        if (text.length() > MAX_CHARACTERS) {
            throw new SyntaxException(MAX_CHARACTERS, "an equation has at most " + MAX_CHARACTERS + " characters");
        }
        List<Term> terms = list();
        if (at < text.length()) {
            throw expected("an operator");
        }
        if (terms.size() != 1 && terms.size() != 3) {
            throw new SyntaxException(
                    at, "expected one term, or three for red, green and blue, but found " + terms.size());
        }
        return new Equation(ImmutableList.copyOf(terms), ImmutableSet.copyOf(used));
    }

    private List<Term> list() {
        List<Term> terms = new ArrayList<>();
        do {
            terms.add(binary(0));
        } while (take(","));
        return terms;
    }

    private Term binary(int level) {
        return level == OPERATORS.size() ? unary() : binaryTail(binary(level + 1), level);
    }

    private Term binaryTail(Term left, int level) {
        for (Map.Entry<String, DoubleBinaryOperator> operator :
                OPERATORS.get(level).entrySet()) {
            if (take(operator.getKey())) {
                Term right = binary(level + 1);
                DoubleBinaryOperator function = operator.getValue();
                return binaryTail(v -> function.applyAsDouble(left.of(v), right.of(v)), level);
            }
        }
        return left;
    }

    private Term unary() {
        if (++depth > MAX_DEPTH) {
            throw new SyntaxException(at, "nested more than " + MAX_DEPTH + " deep");
        }
        Term term = take("-") ? negated(unary()) : power(operand());
        depth--;
        return term;
    }

    private static Term negated(Term term) {
        return v -> -term.of(v);
    }

    private Term power(Term base) {
        if (!take("^")) {
            return base;
        }
        Term exponent = unary();
        return v -> StrictMath.pow(base.of(v), exponent.of(v));
    }

    private Term operand() {
        if (take("(")) {
            Term inner = binary(0);
            require(")");
            return inner;
        }
        int start = at;
        if (take(NUMBER)) {
            double number = Double.parseDouble(text.substring(start, at));
            return v -> number;
        }
        if (!take(NAME)) {
            throw expected("a number, a name or '('");
        }
        String name = Ascii.toLowerCase(text.substring(start, at));
        Variable variable = VARIABLES.get(name);
        if (variable == null) {
            return call(name, start);
        }
        used.add(variable);
        int slot = variable.slot();
        return v -> v[slot];
    }

    private Term call(String name, int start) {
        Functions.Definition function = Functions.BY_NAME.get(name);
        if (function == null) {
            Set<String> known = take("(") ? Functions.BY_NAME.keySet() : VARIABLES.keySet();
            throw new SyntaxException(start, "'" + name + "' is not one of " + String.join(", ", known));
        }
        require("(");
        List<Term> arguments = list();
        require(")");
        if (arguments.size() != function.arity()) {
            String wanted = function.arity() == 1 ? "1 argument" : function.arity() + " arguments";
            throw new SyntaxException(start, name + " takes " + wanted + ", but has " + arguments.size());
        }
        return function.apply().apply(arguments.toArray(Term[]::new));
    }

    /** Consumes the symbol if it comes next. White space is skipped either way. */
    private boolean take(String symbol) {
        while (at < text.length() && CharMatcher.whitespace().matches(text.charAt(at))) {
            at++;
        }
        boolean found = text.startsWith(symbol, at);
        at += found ? symbol.length() : 0;
        return found;
    }

    private boolean take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        boolean found = matcher.lookingAt();
        at = found ? matcher.end() : at;
        return found;
    }

    private void require(String symbol) {
        if (!take(symbol)) {
            throw expected("'" + symbol + "'");
        }
    }

    private SyntaxException expected(String wanted) {
        String found = at < text.length() ? "'" + Character.toString(text.codePointAt(at)) + "'" : "the end";
        return new SyntaxException(at, "expected " + wanted + ", but found " + found);
    }
}
