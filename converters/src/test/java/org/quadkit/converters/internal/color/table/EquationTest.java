package org.quadkit.converters.internal.color.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EquationTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 + 2 * 3|7",
                "8 - 4 - 2|2",
                "8 / 4 / 2|1",
                "-2^2|-4",
                "2^3^2|512",
                "2^-1|0.5",
                "7 % 4 + .5e1|8",
                "1 + 1 <= 2|1",
                "if(S > 0.5, 1, mix(2, 4, s))|2.5",
                "clamp(9, 0, max(1, sqrt(4)))|2"
            })
    void followsTheRulesOfArithmetic(String text, double value) {
        assertThat(evaluate(text)).isEqualTo(value);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "s +|column 4: expected a number, a name or '(', but found the end",
                "(s + d|column 7: expected ')'",
                "2 s|column 3: expected an operator, but found 's'",
                "s * src|column 5: 'src' is not one of s, sr",
                "1 + lerp(s)|column 5: 'lerp' is not one of abs",
                "d + min(s)|column 5: min takes 2 arguments, but has 1",
                "s, d|column 5: expected one term, or three"
            })
    void pointsAtTheColumnOfAFault(String text, String message) {
        assertThatThrownBy(() -> Equation.parse(text)).hasMessageStartingWith(message);
    }

    @Test
    void neverOverflowsTheStack() {
        assertThat(evaluate("1" + "+1".repeat(999))).isEqualTo(1000);
        assertThatThrownBy(() -> Equation.parse("(".repeat(1000))).hasMessageContaining("nested more than 64");
        assertThatThrownBy(() -> Equation.parse("1+".repeat(50_000))).hasMessageContaining("at most 2000");
    }

    private static double evaluate(String text) {
        double[] values = new double[Variable.values().length];
        values[Variable.S.slot()] = 0.25;
        return Equation.parse(text).evaluate(0, values);
    }
}
