package org.quadkit.converters.internal.color.table;

import com.google.common.collect.ImmutableMap;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** The functions of the equation language. StrictMath keeps a table the same on every machine. */
final class Functions {
    /** How many arguments a function takes, and how it is applied to them. */
    record Definition(int arity, Function<Term[], Term> apply) {}

    static final ImmutableMap<String, Definition> BY_NAME = ImmutableMap.<String, Definition>builder()
            .put("abs", unary(Math::abs))
            .put("sqrt", unary(Math::sqrt))
            .put("exp", unary(StrictMath::exp))
            .put("log", unary(StrictMath::log))
            .put("sin", unary(StrictMath::sin))
            .put("cos", unary(StrictMath::cos))
            .put("floor", unary(Math::floor))
            .put("round", unary(x -> Math.floor(x + 0.5)))
            .put("min", binary(Math::min))
            .put("max", binary(Math::max))
            .put("pow", binary(StrictMath::pow))
            .put("clamp", new Definition(3, x -> v -> Math.min(Math.max(x[0].of(v), x[1].of(v)), x[2].of(v))))
            .put("mix", new Definition(3, x -> v -> mix(x[0].of(v), x[1].of(v), x[2].of(v))))
            .put("if", new Definition(3, x -> v -> x[0].of(v) != 0 ? x[1].of(v) : x[2].of(v)))
            .buildOrThrow();

    private Functions() {}

    static double mix(double from, double to, double weight) {
        return from + (to - from) * weight;
    }

    private static Definition unary(DoubleUnaryOperator function) {
        return new Definition(1, x -> v -> function.applyAsDouble(x[0].of(v)));
    }

    private static Definition binary(DoubleBinaryOperator function) {
        return new Definition(2, x -> v -> function.applyAsDouble(x[0].of(v), x[1].of(v)));
    }
}
