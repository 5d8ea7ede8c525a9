package org.quadkit.converters.internal.tool.export;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.imageio.ImageIO;

/** Reads a GLB as another program would. */
final class ParsedGlb {
    final JsonObject root;
    private final ByteBuffer binary;

    ParsedGlb(byte[] file) {
        ByteBuffer bytes = ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(bytes.getInt(8)).isEqualTo(file.length);
        int jsonLength = bytes.getInt(12);
        root = JsonParser.parseString(new String(file, 20, jsonLength, StandardCharsets.UTF_8))
                .getAsJsonObject();
        binary = bytes.slice(28 + jsonLength, bytes.getInt(20 + jsonLength)).order(ByteOrder.LITTLE_ENDIAN);
    }

    JsonObject item(String list, JsonElement number) {
        return root.getAsJsonArray(list).get(number.getAsInt()).getAsJsonObject();
    }

    List<JsonObject> all(String list) {
        return objects(root, list);
    }

    static List<JsonObject> objects(JsonObject owner, String list) {
        return owner.getAsJsonArray(list).asList().stream()
                .map(JsonElement::getAsJsonObject)
                .toList();
    }

    JsonObject node(String name) {
        return all("nodes").stream()
                .filter(node -> node.get("name").getAsString().equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<JsonObject> primitives(String node) {
        return objects(item("meshes", node(node).get("mesh")), "primitives");
    }

    float[] attribute(JsonObject primitive, String name) {
        return values(primitive.getAsJsonObject("attributes").get(name));
    }

    float[] values(JsonElement number) {
        JsonObject accessor = item("accessors", number);
        ByteBuffer view = view(accessor.get("bufferView"));
        boolean floats = accessor.get("componentType").getAsInt() == 5126;
        float[] values = new float[view.remaining() / (floats ? 4 : 2)];
        for (int i = 0; i < values.length; i++) {
            values[i] = floats ? view.getFloat() : view.getChar() / (accessor.has("normalized") ? 65535f : 1);
        }
        return values;
    }

    BufferedImage picture(JsonObject owner, String slot) throws IOException {
        JsonObject texture = item("textures", owner.getAsJsonObject(slot).get("index"));
        ByteBuffer view = view(item("images", texture.get("source")).get("bufferView"));
        byte[] png = new byte[view.remaining()];
        view.get(png);
        return ImageIO.read(new ByteArrayInputStream(png));
    }

    private ByteBuffer view(JsonElement number) {
        JsonObject view = item("bufferViews", number);
        return binary.slice(
                        view.get("byteOffset").getAsInt(),
                        view.get("byteLength").getAsInt())
                .order(ByteOrder.LITTLE_ENDIAN);
    }
}
