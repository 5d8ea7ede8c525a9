package org.quadkit.converters.internal.pack;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.Resizer;
import org.quadkit.converters.internal.color.png.Png;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** Textures as their source has them. */
public final class TextureSchema {
    private static final int OPAQUE = 0xff000000;
    private static final int NO_HOLES = -1;

    private TextureSchema() {}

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
        if (indexed == null || !Arrays.equals(texture.argb(), colors(indexed))) {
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

    /** True colours are unpacked when first needed: an 8-bit frame from the stored Quadricolors needs none. */
    static Texture read(Node node, PackInput pack, Warnings warnings) throws FormatException {
        int width = node.whole("width", 1, Texture.MAX_SIDE);
        int height = node.whole("height", 1, Texture.MAX_SIDE);
        pack.reserve((Integer.BYTES + 1L) * width * height);
        Texture.Indexed indexed = null;
        if (node.has("indices")) {
            PackedPicture picture = pack.picture(node.at("indices"));
            indexed = new Texture.Indexed(
                    picture.indices(width, height), picture.palette(), node.whole("firstUnlit", 0, QuadPalette.SIZE));
        }
        String name = node.text("name");
        if (indexed != null && !node.has("pixels")) {
            return new Texture(
                    name, width, height, colors(indexed), indexed, node.flag("tiles"), node.flag("mipmapped"));
        }
        PackedPicture pixels = pack.picture(node.at("pixels"));
        String file = node.file();
        Supplier<int[]> argb = () -> {
            try {
                return pixels.argb(width, height);
            } catch (FormatException e) {
                warnings.warn(file, e.getMessage() + "; a placeholder is drawn for " + name);
                return Resizer.resize(Texture.placeholder(name), width, height).argb();
            }
        };
        return new Texture(
                name,
                width,
                height,
                argb,
                !pixels.hasAlpha(width, height),
                indexed,
                node.flag("tiles"),
                node.flag("mipmapped"));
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

    private static int[] colors(Texture.Indexed indexed) {
        int[] argb = new int[indexed.indices().length];
        Arrays.setAll(argb, i -> OPAQUE | indexed.palette()[indexed.indices()[i] & 0xff]);
        return argb;
    }
}
