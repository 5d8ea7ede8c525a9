package org.quadkit.converters.internal.pack.container;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.common.primitives.Floats;
import com.google.common.primitives.Ints;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.formats.FormatException;

/** A value in one of the pack's JSON files. Whatever is not as asked for is an error that names the file and the JSON path. */
public record Node(String file, String path, JsonElement json) {
    /** Turns a node into a value. */
    public interface Reader<T> {
        T read(Node node) throws FormatException;
    }

    /** Adds what a node says to a value that was read from it before. */
    public interface Amender<T> {
        T amend(Node node, T value) throws FormatException;
    }

    public static Node parse(String file, byte[] content) throws FormatException {
        try {
            return new Node(file, "$", JsonParser.parseString(new String(content, UTF_8)));
        } catch (JsonParseException e) {
            throw new FormatException(file, "is not valid JSON (damaged)");
        }
    }

    public FormatException fault(String cause) {
        return new FormatException(file, path, cause + " (damaged)");
    }

    public void require(boolean condition, String cause) throws FormatException {
        if (!condition) {
            throw fault(cause);
        }
    }

    public boolean has(String key) {
        return json instanceof JsonObject object && object.has(key);
    }

    public Node at(String key) throws FormatException {
        if (!has(key)) {
            throw fault("'" + key + "' is missing");
        }
        return new Node(file, path + "." + key, json.getAsJsonObject().get(key));
    }

    public <T> @Nullable T optional(String key, Reader<T> reader) throws FormatException {
        return has(key) ? reader.read(at(key)) : null;
    }

    public <T> List<T> list(Reader<T> reader) throws FormatException {
        require(json.isJsonArray(), "expected a list");
        List<T> items = new ArrayList<>();
        for (JsonElement item : json.getAsJsonArray()) {
            items.add(reader.read(new Node(file, path + "[" + items.size() + "]", item)));
        }
        return List.copyOf(items);
    }

    public <T> List<T> list(String key, Reader<T> reader) throws FormatException {
        return at(key).list(reader);
    }

    public <T> List<T> list(String key, int max, Reader<T> reader) throws FormatException {
        List<T> items = list(key, reader);
        at(key).require(items.size() <= max, "the list is longer than " + max);
        return items;
    }

    /** Amends each of the values that were read from this list. */
    public <T> List<T> amend(List<T> values, Amender<T> amender) throws FormatException {
        Iterator<T> next = values.iterator();
        return list(item -> amender.amend(item, next.next()));
    }

    public String text() throws FormatException {
        require(json instanceof JsonPrimitive value && value.isString(), "expected a text");
        return json.getAsString();
    }

    public String text(String key) throws FormatException {
        return at(key).text();
    }

    /** What the text stands for. */
    public <T> T word(String key, Map<String, T> meanings) throws FormatException {
        T meaning = meanings.get(text(key));
        if (meaning == null) {
            throw at(key).fault("expected one of " + String.join(", ", meanings.keySet()));
        }
        return meaning;
    }

    public FormatException unknownKind() throws FormatException {
        return fault("the kind '" + text("kind") + "' is unknown");
    }

    public boolean flag(String key) throws FormatException {
        Node node = at(key);
        node.require(node.json instanceof JsonPrimitive value && value.isBoolean(), "expected true or false");
        return node.json.getAsBoolean();
    }

    public int whole(int min, int max) throws FormatException {
        Integer value = json.isJsonPrimitive() ? Ints.tryParse(json.getAsString()) : null;
        if (value == null || value < min || value > max) {
            throw fault("expected a whole number from " + min + " to " + max);
        }
        return value;
    }

    public int whole(String key, int min, int max) throws FormatException {
        return at(key).whole(min, max);
    }

    public int rgb(String key) throws FormatException {
        return whole(key, 0, 0xffffff);
    }

    public int[] wholes(int min, int max) throws FormatException {
        return Ints.toArray(list(item -> item.whole(min, max)));
    }

    /** The item whose index this is. */
    public <T> T among(List<T> items) throws FormatException {
        return items.get(whole(0, items.size() - 1));
    }

    /** It may be infinite or NaN, as a shader script can make it. */
    public float number(String key) throws FormatException {
        return at(key).number();
    }

    public float finite(String key) throws FormatException {
        return at(key).finite();
    }

    public float finite() throws FormatException {
        float value = number();
        require(Float.isFinite(value), "expected a finite number");
        return value;
    }

    public float[] numbers(String key, int count) throws FormatException {
        float[] values = Floats.toArray(list(key, Node::finite));
        at(key).require(values.length == count, "expected " + count + " numbers");
        return values;
    }

    /** Strictly increasing numbers. */
    public float[] rising(String key, int count) throws FormatException {
        float[] values = numbers(key, count);
        at(key).require(IntStream.range(1, count).allMatch(i -> values[i] > values[i - 1]), "the numbers do not rise");
        return values;
    }

    public Vector3fc vector(String key) throws FormatException {
        return new Vector3f(numbers(key, 3));
    }

    /** Its parts are as for {@link #number}. */
    public Vector3fc anyVector(String key) throws FormatException {
        List<Float> parts = list(key, Node::number);
        at(key).require(parts.size() == 3, "expected 3 numbers");
        return new Vector3f(Floats.toArray(parts));
    }

    private float number() throws FormatException {
        try {
            return Float.parseFloat(json.isJsonPrimitive() ? json.getAsString() : "");
        } catch (NumberFormatException e) {
            throw fault("expected a number");
        }
    }
}
