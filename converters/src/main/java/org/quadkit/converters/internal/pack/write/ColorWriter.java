package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.ByteArrayOutputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.color.QuadPalette;
import org.quadkit.converters.internal.color.QuadTexture;
import org.quadkit.converters.internal.color.SceneColors;
import org.quadkit.converters.internal.color.Tints;
import org.quadkit.converters.internal.color.lightcache.LightCache;
import org.quadkit.converters.internal.color.lightcache.Lixels;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.PackOutput;
import org.quadkit.converters.internal.pack.content.PackSettings;
import org.quadkit.converters.internal.pack.v1.ColorReader;
import org.quadkit.converters.internal.pack.v1.SheetLayout;
import org.quadkit.converters.internal.pack.v1.StampJson;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.converters.internal.scene.World;

/** Writes a scene's Quadricolor set: its palette, tints, colour maps, textures and lighting caches. */
final class ColorWriter {
    private final World world;
    private final SceneColors colors;
    private final WorldWriter scene;
    private final PackOutput pack;
    /** All that a texture's Quadricolors depend on besides itself, so that maps with one palette share them. */
    private final String paletteKey;

    private final List<Texture> boxFaces;

    private record Use(Texture texture, AlphaTest test) {}

    ColorWriter(World world, SceneColors colors, PackSettings settings, WorldWriter scene, PackOutput pack) {
        this.world = world;
        this.scene = scene;
        this.pack = pack;
        this.colors = colors;
        paletteKey = PackOutput.keyOf(palette(), StampJson.colors(settings));
        boxFaces = boxFaces(world);
    }

    /** Returns the file's name. A model or picture alone is quick to shade, and goes without the colour maps. */
    String write(boolean withColorMaps) {
        Map<Texture, Integer> numbers = WorldWriter.numbered(world.textures().toList());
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

    private JsonObject palette() {
        QuadPalette palette = colors.palette();
        return Json.object()
                .put("rgb", palette.rgb())
                .put("lit", palette.lit())
                .put("unlit", palette.unlit())
                .put("transparent", palette.transparent())
                .build();
    }

    private String table(Supplier<byte[]> table, String kind) {
        return pack.add(name(paletteKey, kind) + ".png", () -> SheetWriter.table(table.get(), colors.palette()));
    }

    private List<Use> uses() {
        Stream<Use> painted = world.materials().stream()
                .flatMap(material -> material.stages().stream())
                .flatMap(stage -> stage.paint() instanceof Paint.Frames frames
                        ? frames.textures().stream().map(texture -> new Use(texture, stage.alphaTest()))
                        : Stream.empty());
        return Stream.concat(boxFaces.stream().map(face -> new Use(face, AlphaTest.NONE)), painted)
                // The set has no word for a later test. Those few textures are quantized when they are first drawn.
                .filter(use -> Words.TESTS.containsValue(use.test))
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
        String test = Words.of(Words.TESTS, use.test);
        // The faces of a box are quantized together.
        int face = use.test == AlphaTest.NONE ? boxFaces.indexOf(use.texture) : -1;
        int sides = CubeFace.ALL.size();
        List<Texture> inputs =
                face < 0 ? List.of(use.texture) : boxFaces.subList(face - face % sides, face - face % sides + sides);
        JsonArray content = Json.array(inputs, this::withoutName);
        boolean hasAlpha = face < 0 && use.test == AlphaTest.NONE && !use.texture.isOpaque();
        String sheet = pack.add(
                name(paletteKey, content, face % sides, test) + ".png",
                () -> SheetWriter.texture(quantized.get(), SheetLayout.of(use.texture), colors.palette()));
        return Json.object()
                .put("texture", numbers.get(use.texture))
                .put("alphaTest", test)
                .put("sheet", sheet)
                .put("alpha", hasAlpha ? pack.add(name(content) + ".bin", () -> alphaLevels(quantized.get())) : null)
                .build();
    }

    private JsonObject withoutName(Texture texture) {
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

    private ArrayOut lixels() {
        var out = new ArrayOut();
        for (Lightmap lightmap : ColorReader.lightmaps(world)) {
            Lixels lixels = new LightCache(lightmap, colors::tints).at(world.lightStyles(), 0, Lixels.Kind.INDEXED, 0);
            out.bytes(lixels.plane(0)).bytes(lixels.plane(1));
        }
        return out;
    }
}
