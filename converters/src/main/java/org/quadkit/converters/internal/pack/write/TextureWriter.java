package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.container.PackedPicture;
import org.quadkit.converters.internal.pack.v1.TextureReader;
import org.quadkit.converters.internal.scene.Texture;

/** Writes textures with the pixels of their source. */
public final class TextureWriter {
    private static final int NO_HOLES = -1;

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

    /** The one of a written texture's PNGs that shows it as it is, by choice the one with indices. */
    public static String truest(Texture texture, JsonObject written) {
        Texture.Indexed indexed = texture.indexed();
        boolean byIndices = indexed != null && (texture.isOpaque() || hole(texture, indexed) != NO_HOLES);
        return written.get(byIndices ? "indices" : "pixels").getAsString();
    }

    private static String writePixels(Texture texture, PackOutput pack) {
        int[] argb = texture.argb();
        return pack.add(
                name(new ArrayOut().ints(argb), texture, "pixels"),
                () -> PackedPicture.encode(
                        Png.trueColor(texture.width(), texture.height(), argb, !texture.isOpaque()), argb.length));
    }

    private static String writeIndices(Texture texture, Texture.Indexed indexed, PackOutput pack) {
        int hole = hole(texture, indexed);
        byte[] indices = indexed.indices();
        return pack.add(
                name(new ArrayOut().ints(hole).ints(indexed.palette()).bytes(indices), texture, "indices"),
                () -> PackedPicture.encode(
                        Png.indexed(texture.width(), texture.height(), indices, indexed.palette(), hole),
                        indices.length));
    }

    private static String name(ArrayOut content, Texture texture, String kind) {
        return "pixels/" + PackOutput.keyOf(kind, texture.width(), PackOutput.key(content.toBytes())) + ".png";
    }

    /** The index that is wholly clear, if all others are wholly opaque. */
    private static int hole(Texture texture, Texture.Indexed indexed) {
        int[] argb = texture.argb();
        byte[] indices = indexed.indices();
        int hole = IntStream.range(0, argb.length)
                .filter(i -> argb[i] >>> 24 == 0)
                .map(i -> indices[i] & 0xff)
                .findFirst()
                .orElse(NO_HOLES);
        boolean alone = IntStream.range(0, argb.length)
                .allMatch(i -> argb[i] >>> 24 == ((indices[i] & 0xff) == hole ? 0 : 0xff));
        return alone ? hole : NO_HOLES;
    }
}
