package org.quadkit.converters.internal.importer.definitions;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Parses what follows {@code model(}, {@code studio(} or {@code sprite(}, up to the closing parenthesis. */
final class ModelProperty {
    private ModelProperty() {}

    /** TrenchBroom's: an expression, or else its older form, {@code "path" skin frame key = value, ...}. */
    static Expression ofModel(Cursor text) throws ParseException {
        int start = text.offset();
        try {
            Expression model = text.sees(")") ? ownOr(keys -> null) : ExpressionParser.parse(text);
            text.expect(")");
            return model;
        } catch (ParseException asExpression) {
            text.moveTo(start);
            try {
                return legacy(text);
            } catch (ParseException asLegacy) {
                throw asLegacy.getErrorOffset() > asExpression.getErrorOffset() ? asLegacy : asExpression;
            }
        }
    }

    /** Hammer's and J.A.C.K.'s, where an entity's own keys come before the file that is named. */
    static Expression ofStudio(Cursor text) throws ParseException {
        boolean isPlainPath = text.seesString();
        Expression named = ofModel(text);
        return isPlainPath ? ownOr(named) : named;
    }

    private static Expression ownOr(Expression named) {
        return keys -> {
            Object path = keys.apply("model").isBlank() ? named.value(keys) : keys.apply("model");
            return path instanceof String
                    ? Map.of(
                            "path", path,
                            "skin", keys.apply("skin"),
                            "frame", keys.apply("frame"),
                            "scale", keys.apply("scale"))
                    : path;
        };
    }

    /** Of the choices that hold, the last counts. */
    private static Expression legacy(Cursor text) throws ParseException {
        List<Expression> choices = new ArrayList<>();
        do {
            choices.add(0, text.seesString() ? legacyPath(text) : legacyKeys(text));
        } while (text.takes(","));
        text.expect(")");
        return ExpressionParser.firstOf(choices);
    }

    private static Expression legacyPath(Cursor text) throws ParseException {
        Map<String, String> model = new HashMap<>(Map.of("path", text.wordOrString()));
        for (String field : List.of("skin", "frame")) {
            if (Character.isDigit(text.peek())) {
                model.put(field, text.word());
            }
        }
        if (!text.seesWord()) {
            return keys -> model;
        }
        String key = text.word();
        text.expect("=");
        boolean isFlag = key.equals("spawnflags") && !text.seesString();
        String value = text.wordOrString();
        Operator test = isFlag ? Operator.BIT_AND : Operator.EQUAL;
        return keys -> Operator.CASE.apply(test.apply(keys.apply(key), value), model);
    }

    /** {@code pathKey = "model" skinKey = "skin"}. */
    private static Expression legacyKeys(Cursor text) throws ParseException {
        Map<String, Expression> fields = new HashMap<>();
        do {
            String field = text.word().replace("Key", "");
            text.expect("=");
            String key = text.wordOrString();
            fields.put(field, keys -> keys.apply(key));
        } while (text.seesWord());
        Expression path = fields.getOrDefault("path", keys -> null);
        Expression model = ExpressionParser.mapOf(fields);
        return keys -> Operator.CASE.apply(path.value(keys), model.value(keys));
    }
}
