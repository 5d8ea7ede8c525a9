package org.quadkit.converters.internal.importer.definitions;

import com.google.common.primitives.Doubles;
import java.util.Objects;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** An expression of TrenchBroom's language. A value is a String, Double, Boolean, Map or List; null is undefined. */
@FunctionalInterface
interface Expression {
    /** {@code keys} gives an entity's value for a key, which is empty if it has none. */
    @Nullable
    Object value(UnaryOperator<String> keys);

    /** An empty text is 0, and what is no number is NaN. */
    static double number(@Nullable Object value) {
        if (value instanceof String text) {
            return text.isBlank() ? 0 : Objects.requireNonNullElse(Doubles.tryParse(text.strip()), Double.NaN);
        }
        if (value instanceof Boolean truth) {
            return truth ? 1 : 0;
        }
        return value instanceof Double number ? number : Double.NaN;
    }

    static boolean isTrue(@Nullable Object value) {
        if (value instanceof String text) {
            return !text.isEmpty() && !text.equals("false");
        }
        return (value instanceof Double || value instanceof Boolean) ? number(value) != 0 : value != null;
    }
}
