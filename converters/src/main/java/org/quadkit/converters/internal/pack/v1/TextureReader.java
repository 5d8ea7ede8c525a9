package org.quadkit.converters.internal.pack.v1;

import java.util.Arrays;
import java.util.function.Supplier;
import org.quadkit.converters.internal.color.Resizer;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.container.PackedPicture;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** Reads textures, which have the pixels of their source. */
public final class TextureReader {
    static final int MAX_SIDE = 8192;

    private static final int OPAQUE = 0xff000000;

    private TextureReader() {}

    /** True colours are unpacked when first needed: an 8-bit frame from the stored Quadricolors needs none. */
    static Texture read(Node node, PackInput pack, Warnings warnings) throws FormatException {
        int width = node.whole("width", 1, MAX_SIDE);
        int height = node.whole("height", 1, MAX_SIDE);
        pack.reserve((Integer.BYTES + 1L) * width * height);
        Texture.Indexed indexed = null;
        if (node.has("indices")) {
            PackedPicture picture = pack.picture(node.at("indices"));
            indexed = new Texture.Indexed(
                    picture.indices(width, height),
                    picture.palette(),
                    node.whole("firstUnlit", 0, ColorReader.PALETTE_SIZE));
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

    /** The pixels of a texture that has no {@code pixels} of its own. */
    public static int[] colors(Texture.Indexed indexed) {
        int[] argb = new int[indexed.indices().length];
        Arrays.setAll(argb, i -> OPAQUE | indexed.palette()[indexed.indices()[i] & 0xff]);
        return argb;
    }
}
