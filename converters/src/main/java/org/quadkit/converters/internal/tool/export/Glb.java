package org.quadkit.converters.internal.tool.export;

import com.google.common.hash.Hashing;
import com.google.common.primitives.Floats;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.formats.FormatException;

/** The lists and the binary chunk of a glTF 2 file. Equal data is stored once. */
final class Glb {
    static final int VERTICES = 34962;
    static final int INDICES = 34963;
    static final int OTHER = 0;

    private static final int UNSIGNED_SHORT = 5123;
    private static final int UNSIGNED_INT = 5125;
    private static final int FLOAT = 5126;
    private static final int LARGEST_SHORT = 0xffff;
    private static final Gson GSON = new GsonBuilder().disableHtmlEscaping().create();

    private final Map<String, Object> root = new LinkedHashMap<>();
    private final Map<String, List<Object>> lists = new LinkedHashMap<>();
    private final Map<List<Object>, Integer> numbers = new HashMap<>();
    private final Map<List<Object>, Integer> views = new HashMap<>();
    private final List<byte[]> data = new ArrayList<>();
    private long length;

    /** A JSON object of keys and values in turn, without those that are empty lists or maps, which glTF forbids. */
    static Map<String, Object> object(Object... keysAndValues) {
        Map<String, Object> object = new LinkedHashMap<>();
        for (int at = 0; at < keysAndValues.length; at += 2) {
            Object value = keysAndValues[at + 1];
            if (!value.equals(List.of()) && !value.equals(Map.of())) {
                object.put((String) keysAndValues[at], value);
            }
        }
        return object;
    }

    void put(String key, Object value) {
        root.put(key, value);
    }

    /** Appends to a list at the root, and returns the item's number. */
    int add(String list, Object item) {
        List<Object> items = lists.computeIfAbsent(list, key -> new ArrayList<>());
        items.add(item);
        return items.size() - 1;
    }

    /** As {@link #add}, unless an equal item was shared before. */
    int share(String list, Object item) {
        return numbers.computeIfAbsent(List.of(list, item), key -> add(list, item));
    }

    /** Declares an extension, and returns the object that holds its {@code content}. */
    Map<String, Object> extension(String name, Map<String, Object> content) {
        share("extensionsUsed", name);
        return Map.of(name, content);
    }

    int image(byte[] png) {
        return view(png, OTHER, List.of());
    }

    /** Only accessors of one {@code layout} share a view, which would otherwise need a stride. */
    private int view(byte[] bytes, int target, List<Integer> layout) {
        return views.computeIfAbsent(List.of(Hashing.sha256().hashBytes(bytes), target, layout), key -> {
            Map<String, Object> view = object("buffer", 0, "byteOffset", length, "byteLength", bytes.length);
            if (target != OTHER) {
                view.put("target", target);
            }
            data.add(bytes);
            length += bytes.length + padding(bytes.length);
            return add("bufferViews", view);
        });
    }

    /** An accessor of {@code size} floats from {@code offset} in every {@code stride}. */
    int floats(float[] values, int stride, int offset, int size, int target) {
        int count = values.length / stride;
        ByteBuffer bytes = ByteBuffer.allocate(count * size * Float.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        float[] least = Arrays.copyOfRange(values, offset, offset + size);
        float[] most = least.clone();
        for (int at = offset; at < values.length; at += stride) {
            for (int i = 0; i < size; i++) {
                bytes.putFloat(values[at + i]);
                least[i] = Math.min(least[i], values[at + i]);
                most[i] = Math.max(most[i], values[at + i]);
            }
        }
        Map<String, Object> accessor = accessor(bytes.array(), target, FLOAT, count, size);
        accessor.put("min", Floats.asList(least));
        accessor.put("max", Floats.asList(most));
        return share("accessors", accessor);
    }

    /** Sixteen bits a channel, since eight of a linear colour show steps in the dark. */
    int colors(Primitive primitive) {
        ByteBuffer bytes =
                ByteBuffer.allocate(primitive.vertexCount() * 4 * Short.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        for (int at = Primitive.COLOR; at < primitive.vertices().length; at += Primitive.STRIDE) {
            for (int i = 0; i < 4; i++) {
                bytes.putShort((short)
                        Math.round(LARGEST_SHORT * Colors.clamp(primitive.vertices()[at + i])));
            }
        }
        Map<String, Object> accessor = accessor(bytes.array(), VERTICES, UNSIGNED_SHORT, primitive.vertexCount(), 4);
        accessor.put("normalized", true);
        return share("accessors", accessor);
    }

    int indices(Primitive primitive) {
        boolean small = primitive.vertexCount() < LARGEST_SHORT;
        ByteBuffer bytes = ByteBuffer.allocate(primitive.indices().length * (small ? Short.BYTES : Integer.BYTES))
                .order(ByteOrder.LITTLE_ENDIAN);
        for (int index : primitive.indices()) {
            if (small) {
                bytes.putShort((short) index);
            } else {
                bytes.putInt(index);
            }
        }
        return share(
                "accessors",
                accessor(bytes.array(), INDICES, small ? UNSIGNED_SHORT : UNSIGNED_INT, primitive.indices().length, 1));
    }

    void write(String name, OutputStream out) throws IOException {
        root.putAll(lists);
        if (length > 0) {
            root.put("buffers", List.of(object("byteLength", length)));
        }
        byte[] json = GSON.toJson(root).getBytes(StandardCharsets.UTF_8);
        int jsonLength = json.length + padding(json.length);
        long total = 20L + jsonLength + (length > 0 ? 8 + length : 0);
        if (total > Integer.MAX_VALUE) {
            throw new FormatException(name, "needs " + total + " bytes, which is more than readers of GLB take");
        }
        out.write(buffer(20)
                .put(ascii("glTF"))
                .putInt(2)
                .putInt((int) total)
                .putInt(jsonLength)
                .put(ascii("JSON"))
                .array());
        out.write(json);
        out.write(ascii(" ".repeat(padding(json.length))));
        if (length > 0) {
            out.write(buffer(8).putInt((int) length).put(ascii("BIN\0")).array());
        }
        for (byte[] bytes : data) {
            out.write(bytes);
            out.write(new byte[padding(bytes.length)]);
        }
    }

    private Map<String, Object> accessor(byte[] bytes, int target, int componentType, int count, int size) {
        return object(
                "bufferView",
                view(bytes, target, List.of(componentType, size)),
                "componentType",
                componentType,
                "count",
                count,
                "type",
                size == 1 ? "SCALAR" : "VEC" + size);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    private static int padding(int size) {
        return -size & 3;
    }
}
