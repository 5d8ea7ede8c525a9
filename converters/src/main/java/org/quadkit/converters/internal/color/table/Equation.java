package org.quadkit.converters.internal.color.table;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableSet;

/** Arithmetic that gives a colour: one term for all three channels, or a term each. It has no loops or effects. */
public final class Equation {
    /** A syntax error in an equation. */
    public static final class SyntaxException extends IllegalArgumentException {
        private static final long serialVersionUID = 1;

        SyntaxException(int offset, String problem) {
            super("column " + (offset + 1) + ": " + problem);
        }
    }

    private final ImmutableList<Term> terms;
    private final ImmutableSet<Variable> variables;

    Equation(ImmutableList<Term> terms, ImmutableSet<Variable> variables) {
        this.terms = terms;
        this.variables = variables;
    }

    /**
     * Reads an equation.
     *
     * @throws SyntaxException with the column of the first fault
     */
    public static Equation parse(String text) {
        return new EquationParser(text).equation();
    }

    double evaluate(int channel, double[] values) {
        return terms.get(channel % terms.size()).of(values);
    }

    boolean reads(Variable variable) {
        return variables.contains(variable);
    }
}
