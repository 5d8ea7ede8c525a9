package org.quadkit.converters.internal.importer.definitions;

import com.google.common.primitives.Doubles;
import java.text.ParseException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Parses an {@link Expression} by precedence climbing. */
final class ExpressionParser {
    private static final int MAX_DEPTH = 64;

    private final Cursor text;
    private int depth;

    private ExpressionParser(Cursor text) {
        this.text = text;
    }

    static Expression parse(Cursor text) throws ParseException {
        return new ExpressionParser(text).binary(0);
    }

    /** The value of the first case that has one. */
    static Expression firstOf(List<Expression> cases) {
        return keys -> cases.stream()
                .map(each -> each.value(keys))
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    static Expression mapOf(Map<String, Expression> fields) {
        return keys -> {
            Map<String, @Nullable Object> values = new HashMap<>();
            fields.forEach((name, field) -> values.put(name, field.value(keys)));
            return values;
        };
    }

    private Expression binary(int above) throws ParseException {
        int outer = depth;
        Expression result = term();
        for (Operator next = operator(); next != null && next.precedence > above; next = operator()) {
            text.expect(next.symbol);
            Operator operator = next;
            Expression left = result;
            Expression right = binary(operator.precedence);
            result = keys -> operator.apply(left.value(keys), right.value(keys));
            descend();
        }
        depth = outer;
        return result;
    }

    private @Nullable Operator operator() {
        return Arrays.stream(Operator.values())
                .filter(operator -> text.sees(operator.symbol))
                .findFirst()
                .orElse(null);
    }

    private Expression term() throws ParseException {
        descend();
        if (text.takes("{{")) {
            return firstOf(listUpTo("}}"));
        } else if (text.takes("{")) {
            return map();
        } else if (text.takes("[")) {
            List<Expression> items = listUpTo("]");
            return keys -> items.stream().map(item -> item.value(keys)).toList();
        } else if (text.takes("(")) {
            Expression inner = binary(0);
            text.expect(")");
            return inner;
        } else if (text.takes("!")) {
            Expression inner = term();
            return keys -> !Expression.isTrue(inner.value(keys));
        } else if (text.takes("-")) {
            Expression inner = term();
            return keys -> -Expression.number(inner.value(keys));
        } else if (text.takes("~")) {
            Expression inner = term();
            return keys -> (double) ~(long) Expression.number(inner.value(keys));
        }
        return literalOrKey();
    }

    private Expression literalOrKey() throws ParseException {
        boolean isText = text.seesString();
        String word = text.wordOrString();
        Object constant = isText ? word : Doubles.tryParse(word);
        if (constant != null) {
            return keys -> constant;
        }
        return switch (word) {
            case "true", "false" -> keys -> word.equals("true");
            case "null" -> keys -> null;
            default -> keys -> keys.apply(word);
        };
    }

    private Expression map() throws ParseException {
        Map<String, Expression> fields = new HashMap<>();
        while (!text.takes("}")) {
            String name = text.wordOrString();
            text.expect(":");
            fields.put(name, binary(0));
            text.takes(",");
        }
        return mapOf(fields);
    }

    private List<Expression> listUpTo(String end) throws ParseException {
        List<Expression> items = new ArrayList<>();
        while (!text.takes(end)) {
            items.add(binary(0));
            text.takes(",");
        }
        return items;
    }

    private void descend() throws ParseException {
        if (++depth > MAX_DEPTH) {
            throw text.failure("an expression is more than " + MAX_DEPTH + " deep");
        }
    }
}
