package org.quadkit.converters.internal.pack.v1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.color.Tints;
import org.quadkit.converters.internal.pack.container.ArrayIn;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.pack.container.PackInput;
import org.quadkit.converters.internal.pack.container.PackedPicture;
import org.quadkit.converters.internal.pack.container.ParallelNodes;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** Reads a scene's Quadricolor set: its palette, tints, colour maps, textures and lighting caches. */
public final class ColorReader {
    static final int PALETTE_SIZE = 256;

    private static final int SHADE_LEVELS = 64;
    private static final int TINTS = 256;
    private static final int MAX_LIXEL = 252;
    private static final int LAST_INDEX = PALETTE_SIZE - 1;
    private static final int TINT_STEPS = 16;
    private static final float LAST_TINT_STEP = 384;

    private ColorReader() {}

    private record Use(Texture texture, AlphaTest test) {}

    private record Sheet(Use use, PackedPicture picture, byte[] alpha) {}

    /** A sheet is decoded when it is first drawn; if it is damaged, there is a warning and it is made again. */
    static StoredColors read(Node node, World world, List<Texture> textures, PackInput pack, Warnings warnings)
            throws FormatException {
        Map<Use, Sheet> sheets = new HashMap<>();
        ParallelNodes.read(node.at("textures"), each -> sheet(each, textures, pack))
                .forEach(sheet -> sheets.put(sheet.use, sheet));
        String file = node.file();
        return new StoredColors(
                palette(node.at("palette")),
                new Tints(steps(node, "hues", TINT_STEPS + 1), steps(node, "saturations", TINT_STEPS)),
                node.optional("shade", table -> SheetReader.table(pack.picture(table), SHADE_LEVELS)),
                node.optional("tint", table -> SheetReader.table(pack.picture(table), TINTS)),
                (texture, test) -> Optional.ofNullable(sheets.get(new Use(texture, test)))
                        .flatMap(sheet -> decode(sheet, file, warnings)),
                lixels(pack.array(node.at("lixels")), world));
    }

    private static QuadPalette palette(Node node) throws FormatException {
        int[] rgb = node.at("rgb").wholes(0, 0xffffff);
        int[] lit = node.at("lit").wholes(0, LAST_INDEX);
        int[] unlit = node.at("unlit").wholes(0, LAST_INDEX);
        node.require(rgb.length == PALETTE_SIZE, "there are not 256 colours");
        // They are looked up by binary search.
        node.require(isIncreasing(lit) && isIncreasing(unlit), "the lit or unlit indices do not rise");
        node.require(lit.length > 0, "no index is lit");
        return new QuadPalette(rgb, lit, unlit, node.whole("transparent", 0, LAST_INDEX));
    }

    private static boolean isIncreasing(int[] indices) {
        return IntStream.range(1, indices.length).allMatch(i -> indices[i] > indices[i - 1]);
    }

    private static float[] steps(Node node, String key, int count) throws FormatException {
        float[] steps = node.rising(key, count);
        node.at(key).require(steps[0] == 0 && steps[count - 1] <= LAST_TINT_STEP, "the steps are out of range");
        return steps;
    }

    private static Sheet sheet(Node node, List<Texture> textures, PackInput pack) throws FormatException {
        var use = new Use(node.at("texture").among(textures), node.word("alphaTest", Words.TESTS));
        MipLayout layout = MipLayout.of(use.texture);
        byte[] alpha = new byte[0];
        if (node.has("alpha")) {
            SheetLayout stored = SheetLayout.of(use.texture);
            ArrayIn levels = pack.array(node.at("alpha"));
            alpha = new byte[layout.size()];
            for (int level = 0; level < stored.levels(); level++) {
                byte[] texels = levels.bytes(stored.texels(level));
                System.arraycopy(texels, 0, alpha, layout.start(level), texels.length);
            }
        }
        return new Sheet(use, pack.picture(node.at("sheet")), alpha);
    }

    private static Optional<QuadTexture> decode(Sheet sheet, String file, Warnings warnings) {
        MipLayout layout = MipLayout.of(sheet.use.texture);
        try {
            return Optional.of(new QuadTexture(
                    layout,
                    SheetReader.texture(sheet.picture, SheetLayout.of(sheet.use.texture), layout),
                    sheet.alpha));
        } catch (FormatException e) {
            warnings.warn(file, e.getMessage() + "; the texture is quantized again");
            return Optional.empty();
        }
    }

    /** In the order of their lixels, which is that of first use. */
    public static List<Lightmap> lightmaps(World world) {
        return world.surfaces().stream()
                .map(Surface::lightmap)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private static Map<Lightmap, StoredColors.Light> lixels(ArrayIn in, World world) throws FormatException {
        Map<Lightmap, StoredColors.Light> caches = new HashMap<>();
        for (Lightmap lightmap : lightmaps(world)) {
            byte[] light = in.bytes((long) lightmap.width() * lightmap.height());
            for (byte level : light) {
                in.require((level & 0xff) <= MAX_LIXEL, "a lixel is too bright");
            }
            caches.put(lightmap, new StoredColors.Light(light, in.bytes(light.length)));
        }
        return caches;
    }
}
