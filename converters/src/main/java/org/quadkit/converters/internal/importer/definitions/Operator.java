package org.quadkit.converters.internal.importer.definitions;

import static org.quadkit.converters.internal.importer.definitions.Expression.isTrue;
import static org.quadkit.converters.internal.importer.definitions.Expression.number;

import org.jspecify.annotations.Nullable;

/** The binary operators of an {@link Expression}. One whose symbol begins another's comes after that one. */
enum Operator {
    CASE("->", 1),
    OR("||", 2),
    AND("&&", 3),
    BIT_OR("|", 4),
    BIT_XOR("^", 5),
    BIT_AND("&", 6),
    EQUAL("==", 7),
    UNEQUAL("!=", 7),
    SHIFT_LEFT("<<", 9),
    SHIFT_RIGHT(">>", 9),
    AT_MOST("<=", 8),
    AT_LEAST(">=", 8),
    LESS("<", 8),
    GREATER(">", 8),
    PLUS("+", 10),
    MINUS("-", 10),
    TIMES("*", 11),
    DIVIDED("/", 11),
    REMAINDER("%", 11);

    private static final int MAX_JOINED_LENGTH = 1024;

    final String symbol;
    /** The higher binds first. */
    final int precedence;

    Operator(String symbol, int precedence) {
        this.symbol = symbol;
        this.precedence = precedence;
    }

    @Nullable
    Object apply(@Nullable Object left, @Nullable Object right) {
        double a = number(left);
        double b = number(right);
        return switch (this) {
            case CASE -> isTrue(left) ? right : null;
            case OR -> isTrue(left) || isTrue(right);
            case AND -> isTrue(left) && isTrue(right);
            case BIT_OR -> (double) ((long) a | (long) b);
            case BIT_XOR -> (double) ((long) a ^ (long) b);
            case BIT_AND -> (double) ((long) a & (long) b);
            case SHIFT_LEFT -> (double) ((long) a << (int) b);
            case SHIFT_RIGHT -> (double) ((long) a >> (int) b);
            case EQUAL -> areEqual(left, right);
            case UNEQUAL -> !areEqual(left, right);
            case AT_MOST -> a <= b;
            case AT_LEAST -> a >= b;
            case LESS -> a < b;
            case GREATER -> a > b;
            case PLUS -> left instanceof String start && right instanceof String end ? joined(start, end) : a + b;
            case MINUS -> a - b;
            case TIMES -> a * b;
            case DIVIDED -> a / b;
            case REMAINDER -> a % b;
        };
    }

    private static @Nullable Object joined(String start, String end) {
        return start.length() + end.length() > MAX_JOINED_LENGTH ? null : start + end;
    }

    private static boolean areEqual(@Nullable Object left, @Nullable Object right) {
        if (left == null || right == null) {
            // An absent key is empty, and authors compare it with null.
            return !isTrue(left) && !isTrue(right);
        }
        if (left instanceof Boolean || right instanceof Boolean) {
            return isTrue(left) == isTrue(right);
        }
        return (left instanceof Double || right instanceof Double) ? number(left) == number(right) : left.equals(right);
    }
}
