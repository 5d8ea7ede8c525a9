package org.quadkit.converters.internal.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.function.Function;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Builds the pack's JSON. {@link Node} reads it. */
final class Json {
    private Json() {}

    /** From keys and values in turn. A key whose value is null is left out. */
    static JsonObject object(@Nullable Object... keysAndValues) {
        var object = new JsonObject();
        for (int at = 0; at < keysAndValues.length; at += 2) {
            Object value = keysAndValues[at + 1];
            if (value != null) {
                object.add(String.valueOf(keysAndValues[at]), of(value));
            }
        }
        return object;
    }

    static <T> JsonArray array(Collection<T> items, Function<T, ?> convert) {
        var array = new JsonArray();
        items.forEach(item -> array.add(of(convert.apply(item))));
        return array;
    }

    static JsonArray numbers(float... values) {
        return array(Floats.asList(values), value -> value);
    }

    static byte[] bytes(JsonElement json) {
        return json.toString().getBytes(UTF_8);
    }

    private static JsonElement of(Object value) {
        if (value instanceof JsonElement json) {
            return json;
        }
        if (value instanceof Float number && !Float.isFinite(number)) {
            return new JsonPrimitive(number.toString());
        }
        if (value instanceof Number number) {
            return new JsonPrimitive(number);
        }
        if (value instanceof Boolean yes) {
            return new JsonPrimitive(yes);
        }
        if (value instanceof Vector3fc vector) {
            return numbers(vector.x(), vector.y(), vector.z());
        }
        if (value instanceof int[] whole) {
            return of(Ints.asList(whole));
        }
        return value instanceof Collection<?> items ? array(items, item -> item) : new JsonPrimitive((String) value);
    }
}
