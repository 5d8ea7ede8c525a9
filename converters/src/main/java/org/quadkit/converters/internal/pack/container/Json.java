package org.quadkit.converters.internal.pack.container;

import static com.google.common.base.Preconditions.checkArgument;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.Collection;
import java.util.function.Function;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/** Builds the pack's JSON. {@link Node} reads it. */
public final class Json {
    private final JsonObject object = new JsonObject();

    private Json() {}

    public static Json object() {
        return new Json();
    }

    /** An object that says which of several kinds it is. */
    public static Json kind(String kind) {
        return object().put("kind", kind);
    }

    /** A null is left out. */
    public Json put(String key, @Nullable Object value) {
        if (value != null) {
            object.add(key, of(value));
        }
        return this;
    }

    public JsonObject build() {
        return object;
    }

    /** The last case of a sealed type. It fails for a new subtype that the writer does not know. */
    public static JsonObject last(Object value, Class<?> type, String kind) {
        checkArgument(type.isInstance(value), "a pack cannot hold %s", value);
        return kind(kind).build();
    }

    /** Whether {@code built} would be read back as {@code parsed}. */
    public static boolean same(@Nullable JsonElement parsed, JsonElement built) {
        return JsonParser.parseString(built.toString()).equals(parsed);
    }

    public static <T> JsonArray array(Collection<T> items, Function<T, ?> convert) {
        var array = new JsonArray();
        items.forEach(item -> array.add(of(convert.apply(item))));
        return array;
    }

    public static JsonArray numbers(float... values) {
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
