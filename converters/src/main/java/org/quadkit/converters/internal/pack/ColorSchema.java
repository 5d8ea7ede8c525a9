package org.quadkit.converters.internal.pack;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadkit.converters.internal.color.ColorMaps;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.StoredColors;
import org.quadkit.converters.internal.color.Tints;
import org.quadkit.converters.internal.color.lightcache.LightCache;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Surface;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;

/** A scene's Quadricolor set: its palette, tints, colour maps, textures and lighting caches. */
public final class ColorSchema {
    private static final int LAST_INDEX = QuadPalette.SIZE - 1;
    private static final int TINT_STEPS = 16;
    private static final float LAST_TINT_STEP = 384;

    private final World world;
    private final SceneColors colors;
    private final WorldSchema scene;
    private final PackOutput pack;
    /** All that a texture's Quadricolors depend on besides itself, so that maps with one palette share them. */
    private final String setting;

    private final List<Texture> boxFaces;

    private record Use(Texture texture, AlphaTest test) {}

    private record Sheet(Use use, PackedPicture picture, byte[] alpha) {}

    public ColorSchema(World world, SceneColors colors, PackSettings settings, WorldSchema scene, PackOutput pack) {
        this.world = world;
        this.scene = scene;
        this.pack = pack;
        this.colors = colors;
        setting = PackOutput.keyOf(palette(), settings.colors());
        boxFaces = boxFaces(world);
    }

    /** Returns the file's name. A model or picture alone is quick to shade, and goes without the colour maps. */
    public String write(boolean withColorMaps) {
        Map<Texture, Integer> numbers = WorldSchema.numbered(world.textures().toList());
        Tints tints = colors.tints();
        JsonArray hues = Json.numbers(tints.hues());
        JsonArray saturations = Json.numbers(tints.saturations());
        return pack.json(
                "colors",
                Json.object()
                        .put("palette", palette())
                        .put("hues", hues)
                        .put("saturations", saturations)
                        .put("shade", withColorMaps ? table(colors.maps()::shade, "shade") : null)
                        .put("tint", withColorMaps ? table(colors.maps()::tint, "tint" + hues + saturations) : null)
                        .put("textures", Json.array(uses(), use -> write(use, numbers)))
                        .put("lixels", pack.binary(lixels().toBytes()))
                        .build());
    }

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
                node.optional("shade", table -> QuadSheet.readTable(pack.picture(table), ColorMaps.LEVELS)),
                node.optional("tint", table -> QuadSheet.readTable(pack.picture(table), QuadPalette.SIZE)),
                (texture, test) -> Optional.ofNullable(sheets.get(new Use(texture, test)))
                        .flatMap(sheet -> decode(sheet, file, warnings)),
                lixels(pack.array(node.at("lixels")), world));
    }

    private JsonObject palette() {
        QuadPalette palette = colors.palette();
        return Json.object()
                .put("rgb", palette.rgb())
                .put("lit", palette.lit())
                .put("unlit", palette.unlit())
                .put("transparent", palette.transparent())
                .build();
    }

    private static QuadPalette palette(Node node) throws FormatException {
        int[] rgb = node.at("rgb").wholes(0, 0xffffff);
        int[] lit = node.at("lit").wholes(0, LAST_INDEX);
        int[] unlit = node.at("unlit").wholes(0, LAST_INDEX);
        node.require(rgb.length == QuadPalette.SIZE, "there are not 256 colours");
        // Whether an index is among them is found by halving.
        node.require(isRising(lit) && isRising(unlit), "the lit or unlit indices do not rise");
        node.require(lit.length > 0, "no index is lit");
        return new QuadPalette(rgb, lit, unlit, node.whole("transparent", 0, LAST_INDEX));
    }

    private static boolean isRising(int[] indices) {
        return IntStream.range(1, indices.length).allMatch(i -> indices[i] > indices[i - 1]);
    }

    private static float[] steps(Node node, String key, int count) throws FormatException {
        float[] steps = node.rising(key, count);
        node.at(key).require(steps[0] == 0 && steps[count - 1] <= LAST_TINT_STEP, "the steps are out of range");
        return steps;
    }

    private String table(Supplier<byte[]> table, String kind) {
        return pack.add(name(setting, kind) + ".png", () -> QuadSheet.writeTable(table.get(), colors.palette()));
    }

    private List<Use> uses() {
        Stream<Use> painted = world.materials().stream()
                .flatMap(material -> material.stages().stream())
                .flatMap(stage -> stage.paint() instanceof Paint.Frames frames
                        ? frames.textures().stream().map(texture -> new Use(texture, stage.alphaTest()))
                        : Stream.empty());
        return Stream.concat(boxFaces.stream().map(face -> new Use(face, AlphaTest.NONE)), painted)
                .distinct()
                .toList();
    }

    private static List<Texture> boxFaces(World world) {
        return world.materials().stream()
                .map(Material::sky)
                .filter(Objects::nonNull)
                .flatMap(sky -> sky.box().stream())
                .toList();
    }

    private JsonObject write(Use use, Map<Texture, Integer> numbers) {
        Supplier<QuadTexture> quantized = () -> colors.quadTexture(use.texture, use.test);
        String test = MaterialSchema.TESTS.inverse().get(use.test);
        // The faces of a box are quantized together.
        int face = use.test == AlphaTest.NONE ? boxFaces.indexOf(use.texture) : -1;
        int sides = CubeFace.ALL.size();
        List<Texture> inputs =
                face < 0 ? List.of(use.texture) : boxFaces.subList(face - face % sides, face - face % sides + sides);
        JsonArray content = Json.array(inputs, this::nameless);
        boolean hasAlpha = face < 0 && use.test == AlphaTest.NONE && !use.texture.isOpaque();
        String sheet = pack.add(
                name(setting, content, face % sides, String.valueOf(test)) + ".png",
                () -> QuadSheet.write(quantized.get(), colors.palette()));
        return Json.object()
                .put("texture", numbers.get(use.texture))
                .put("alphaTest", test)
                .put("sheet", sheet)
                .put("alpha", hasAlpha ? pack.add(name(content) + ".bin", () -> alphaLevels(quantized.get())) : null)
                .build();
    }

    private JsonObject nameless(Texture texture) {
        JsonObject json = scene.texture(texture).deepCopy();
        json.remove("name");
        return json;
    }

    private static String name(Object... inputs) {
        return "quadricolor/" + PackOutput.keyOf(inputs);
    }

    /** Without the gaps that lie between them in memory. */
    private static byte[] alphaLevels(QuadTexture texture) {
        MipLayout layout = texture.layout();
        var out = new ByteArrayOutputStream();
        for (int level = 0; level < layout.levels(); level++) {
            out.write(texture.alpha(), layout.start(level), layout.width(level) * layout.height(level));
        }
        return out.toByteArray();
    }

    private static Sheet sheet(Node node, List<Texture> textures, PackInput pack) throws FormatException {
        var use = new Use(node.at("texture").among(textures), node.word("alphaTest", MaterialSchema.TESTS));
        MipLayout layout = MipLayout.of(use.texture);
        byte[] alpha = new byte[0];
        if (node.has("alpha")) {
            ArrayIn levels = pack.array(node.at("alpha"));
            alpha = new byte[layout.size()];
            for (int level = 0; level < layout.levels(); level++) {
                byte[] texels = levels.bytes((long) layout.width(level) * layout.height(level));
                System.arraycopy(texels, 0, alpha, layout.start(level), texels.length);
            }
        }
        return new Sheet(use, pack.picture(node.at("sheet")), alpha);
    }

    private static Optional<QuadTexture> decode(Sheet sheet, String file, Warnings warnings) {
        MipLayout layout = MipLayout.of(sheet.use.texture);
        try {
            return Optional.of(new QuadTexture(layout, QuadSheet.read(sheet.picture, layout), sheet.alpha));
        } catch (FormatException e) {
            warnings.warn(file, e.getMessage() + "; the texture is quantized again");
            return Optional.empty();
        }
    }

    private static List<Lightmap> lightmaps(World world) {
        return world.surfaces().stream()
                .map(Surface::lightmap)
                .filter(Objects::nonNull)
                .distinct()
                .toList();
    }

    private ArrayOut lixels() {
        var out = new ArrayOut();
        for (Lightmap lightmap : lightmaps(world)) {
            Lixels lixels = new LightCache(lightmap, world.lightStyles(), colors.tints()).at(0, Lixels.Kind.INDEXED, 0);
            out.bytes(lixels.plane(0)).bytes(lixels.plane(1));
        }
        return out;
    }

    private static Map<Lightmap, StoredColors.Light> lixels(ArrayIn in, World world) throws FormatException {
        Map<Lightmap, StoredColors.Light> caches = new HashMap<>();
        for (Lightmap lightmap : lightmaps(world)) {
            byte[] light = in.bytes((long) lightmap.width() * lightmap.height());
            for (byte level : light) {
                in.require((level & 0xff) <= Lixels.BRIGHTEST, "a lixel is too bright");
            }
            caches.put(lightmap, new StoredColors.Light(light, in.bytes(light.length)));
        }
        return caches;
    }
}
