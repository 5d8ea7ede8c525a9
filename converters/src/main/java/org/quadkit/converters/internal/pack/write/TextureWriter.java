package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.v1.TextureReader;
import org.quadkit.converters.internal.scene.Texture;

/** Writes textures with the pixels of their source. */
final class TextureWriter {
    private static final int QUICK_FROM_PIXELS = 1 << 16;
    private static final int NO_TRANSPARENT_INDEX = -1;

    private TextureWriter() {}

    static JsonObject write(Texture texture, PackOutput pack) {
        Texture.Indexed indexed = texture.indexed();
        JsonObject json = Json.object()
                .put("name", texture.name())
                .put("width", texture.width())
                .put("height", texture.height())
                .put("tiles", texture.tiles())
                .put("mipmapped", texture.mipmapped())
                .build();
        if (indexed != null) {
            json.addProperty("indices", writeIndices(texture, indexed, pack));
            json.addProperty("firstUnlit", indexed.firstUnlit());
        }
        if (indexed == null || !Arrays.equals(texture.argb(), TextureReader.colors(indexed))) {
            json.addProperty("pixels", writePixels(texture, pack));
        }
        return json;
    }

    /** The file of a written texture's indexed PNG if that has its transparency too, or else of its true-colour one. */
    static String bestPng(Texture texture, JsonObject written) {
        Texture.Indexed indexed = texture.indexed();
        boolean byIndices =
                indexed != null && (texture.isOpaque() || transparentIndex(texture, indexed) != NO_TRANSPARENT_INDEX);
        return written.get(byIndices ? "indices" : "pixels").getAsString();
    }

    /** A large picture is compressed less, to save time. */
    static byte[] encode(Png png, int pixels) {
        var out = new ByteArrayOutputStream();
        try {
            (pixels >= QUICK_FROM_PIXELS ? png.quickly() : png).write(out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toByteArray();
    }

    private static String writePixels(Texture texture, PackOutput pack) {
        int[] argb = texture.argb();
        return pack.add(
                name(new ArrayOut().ints(argb), texture, "pixels"),
                () -> encode(Png.trueColor(texture.width(), texture.height(), argb, !texture.isOpaque()), argb.length));
    }

    private static String writeIndices(Texture texture, Texture.Indexed indexed, PackOutput pack) {
        int transparentIndex = transparentIndex(texture, indexed);
        byte[] indices = indexed.indices();
        return pack.add(
                name(
                        new ArrayOut()
                                .ints(transparentIndex)
                                .ints(indexed.palette())
                                .bytes(indices),
                        texture,
                        "indices"),
                () -> encode(
                        Png.indexed(texture.width(), texture.height(), indices, indexed.palette(), transparentIndex),
                        indices.length));
    }

    private static String name(ArrayOut content, Texture texture, String kind) {
        return "pixels/" + PackOutput.keyOf(kind, texture.width(), PackOutput.key(content.toBytes())) + ".png";
    }

    /** The palette index that is fully transparent, if all others are fully opaque. */
    private static int transparentIndex(Texture texture, Texture.Indexed indexed) {
        int[] argb = texture.argb();
        byte[] indices = indexed.indices();
        int transparentIndex = IntStream.range(0, argb.length)
                .filter(i -> argb[i] >>> 24 == 0)
                .map(i -> indices[i] & 0xff)
                .findFirst()
                .orElse(NO_TRANSPARENT_INDEX);
        boolean alone = IntStream.range(0, argb.length)
                .allMatch(i -> argb[i] >>> 24 == ((indices[i] & 0xff) == transparentIndex ? 0 : 0xff));
        return alone ? transparentIndex : NO_TRANSPARENT_INDEX;
    }
}
