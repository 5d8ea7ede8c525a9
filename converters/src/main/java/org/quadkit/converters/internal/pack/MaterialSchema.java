package org.quadkit.converters.internal.pack;

import static org.quadkit.converters.internal.pack.Json.kind;

import com.google.common.collect.ImmutableBiMap;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;

/** Materials and their stages. Textures go by their number in the scene. */
final class MaterialSchema {
    static final ImmutableBiMap<String, AlphaTest> TESTS = ImmutableBiMap.of(
            "none", AlphaTest.NONE,
            "aboveZero", AlphaTest.ABOVE_ZERO,
            "belowHalf", AlphaTest.BELOW_HALF,
            "fromHalf", AlphaTest.FROM_HALF);

    private static final ImmutableBiMap<String, Material.Sides> SIDES =
            ImmutableBiMap.of("front", Material.Sides.FRONT, "back", Material.Sides.BACK, "both", Material.Sides.BOTH);
    private static final ImmutableBiMap<String, Material.FogRule> FOG_RULES =
            ImmutableBiMap.of("cover", Material.FogRule.COVER, "fade", Material.FogRule.FADE);
    private static final ImmutableBiMap<String, Material.Substance> SUBSTANCES = ImmutableBiMap.of(
            "solid",
            Material.Substance.SOLID,
            "water",
            Material.Substance.WATER,
            "lava",
            Material.Substance.LAVA,
            "sprite",
            Material.Substance.SPRITE);
    private static final ImmutableBiMap<String, Blend.Factor> FACTORS = ImmutableBiMap.of(
            "zero", Blend.Factor.ZERO,
            "one", Blend.Factor.ONE,
            "srcColor", Blend.Factor.SRC_COLOR,
            "oneMinusSrcColor", Blend.Factor.ONE_MINUS_SRC_COLOR,
            "dstColor", Blend.Factor.DST_COLOR,
            "oneMinusDstColor", Blend.Factor.ONE_MINUS_DST_COLOR,
            "srcAlpha", Blend.Factor.SRC_ALPHA,
            "oneMinusSrcAlpha", Blend.Factor.ONE_MINUS_SRC_ALPHA);

    /** Of stages, deforms and changes. Each is work for every pixel or vertex. */
    private static final int MAX_STEPS = 32;

    private MaterialSchema() {}

    static JsonObject write(Material material, Function<Texture, ?> number) {
        Sky sky = material.sky();
        return Json.object()
                .put("name", material.name())
                .put("stages", Json.array(material.stages(), stage -> write(stage, number)))
                .put("sides", SIDES.inverse().get(material.sides()))
                .put("sort", material.sort())
                .put("decal", material.decal())
                .put("deforms", Json.array(material.deforms(), MotionSchema::write))
                .put("fog", FOG_RULES.inverse().get(material.fogRule()))
                .put("sky", sky == null ? null : write(sky, number))
                .put("portalRange", material.portalRange())
                .put("opacity", material.opacity())
                .put("substance", SUBSTANCES.inverse().get(material.substance()))
                .put("triplanar", material.triplanar())
                .build();
    }

    static Material read(Node node, List<Texture> textures) throws FormatException {
        return Material.builder(node.text("name"))
                .stages(node.list("stages", MAX_STEPS, stage -> stage(stage, textures)))
                .sides(node.word("sides", SIDES))
                .sort(node.number("sort"))
                .decal(node.flag("decal"))
                .deforms(node.list("deforms", MAX_STEPS, MotionSchema::deform))
                .fogRule(node.word("fog", FOG_RULES))
                .sky(node.optional("sky", sky -> sky(sky, textures)))
                .portalRange(node.number("portalRange"))
                .opacity(node.number("opacity"))
                .substance(node.word("substance", SUBSTANCES))
                .triplanar(node.number("triplanar"))
                .build();
    }

    private static JsonObject write(Sky sky, Function<Texture, ?> number) {
        return Json.object()
                .put("box", Json.array(sky.box(), number))
                .put("nearBox", Json.array(sky.nearBox(), number))
                .put("cloudsBehind", sky.cloudsBehind())
                .put("cloudHeight", sky.cloudHeight())
                .put("solid", sky.hidesWhatIsBehind())
                .build();
    }

    private static Sky sky(Node node, List<Texture> textures) throws FormatException {
        return new Sky(
                box(node.at("box"), textures),
                box(node.at("nearBox"), textures),
                node.number("cloudHeight"),
                node.flag("solid"),
                node.flag("cloudsBehind"));
    }

    private static List<Texture> box(Node node, List<Texture> textures) throws FormatException {
        List<Texture> box = node.list(face -> face.among(textures));
        node.require(
                box.isEmpty()
                        || (box.size() == CubeFace.ALL.size()
                                && box.get(0).width() == box.get(0).height()
                                && box.stream().map(MipLayout::of).distinct().count() == 1),
                "a sky box is not six squares of one size");
        return box;
    }

    private static JsonObject write(Stage stage, Function<Texture, ?> number) {
        return Json.object()
                .put("paint", write(stage.paint(), number))
                .put("coordinates", MotionSchema.write(stage.tcGen()))
                .put("changes", Json.array(stage.tcMods(), MotionSchema::write))
                .put("color", write(stage.rgbGen()))
                .put("alpha", write(stage.alphaGen()))
                .put("source", FACTORS.inverse().get(stage.blend().source()))
                .put("destination", FACTORS.inverse().get(stage.blend().destination()))
                .put("alphaTest", TESTS.inverse().get(stage.alphaTest()))
                .put("writesDepth", stage.writesDepth())
                .put("depthEqual", stage.depthEqual())
                .build();
    }

    private static Stage stage(Node node, List<Texture> textures) throws FormatException {
        return new Stage(
                paint(node.at("paint"), textures),
                MotionSchema.coordinates(node.at("coordinates")),
                node.list("changes", MAX_STEPS, MotionSchema::change),
                color(node.at("color")),
                alpha(node.at("alpha")),
                new Blend(node.word("source", FACTORS), node.word("destination", FACTORS)),
                node.word("alphaTest", TESTS),
                node.flag("writesDepth"),
                node.flag("depthEqual"));
    }

    private static JsonObject write(Paint paint, Function<Texture, ?> number) {
        if (paint instanceof Paint.Frames frames) {
            return kind("frames")
                    .put("textures", Json.array(frames.textures(), number))
                    .put("perSecond", frames.perSecond())
                    .build();
        }
        return paint instanceof Paint.Light ? kind("light").build() : Json.last(paint, Paint.White.class, "white");
    }

    private static Paint paint(Node node, List<Texture> textures) throws FormatException {
        return switch (node.text("kind")) {
            case "frames" -> {
                List<Texture> frames = node.list("textures", frame -> frame.among(textures));
                node.require(!frames.isEmpty(), "there is no texture");
                yield new Paint.Frames(frames, node.number("perSecond"));
            }
            case "light" -> new Paint.Light();
            case "white" -> new Paint.White();
            default -> throw node.unknownKind();
        };
    }

    private static JsonObject write(RgbGen color) {
        if (color instanceof RgbGen.Constant fixed) {
            return kind("constant")
                    .put("red", fixed.red())
                    .put("green", fixed.green())
                    .put("blue", fixed.blue())
                    .build();
        }
        if (color instanceof RgbGen.Pulse pulse) {
            return kind("pulse")
                    .put("wave", MotionSchema.write(pulse.wave()))
                    .put("scale", pulse.scale())
                    .build();
        }
        var vertex = (RgbGen.Vertex) color;
        return kind("vertex")
                .put("scale", vertex.scale())
                .put("inverted", vertex.inverted())
                .build();
    }

    private static RgbGen color(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "constant" -> new RgbGen.Constant(node.number("red"), node.number("green"), node.number("blue"));
            case "pulse" -> new RgbGen.Pulse(MotionSchema.wave(node), node.number("scale"));
            case "vertex" -> new RgbGen.Vertex(node.number("scale"), node.flag("inverted"));
            default -> throw node.unknownKind();
        };
    }

    private static JsonObject write(AlphaGen alpha) {
        if (alpha instanceof AlphaGen.Constant fixed) {
            return kind("constant").put("value", fixed.alpha()).build();
        }
        if (alpha instanceof AlphaGen.Pulse pulse) {
            return kind("pulse").put("wave", MotionSchema.write(pulse.wave())).build();
        }
        if (alpha instanceof AlphaGen.Vertex vertex) {
            return kind("vertex").put("inverted", vertex.inverted()).build();
        }
        return alpha instanceof AlphaGen.Specular specular
                ? kind("specular").put("light", specular.light()).build()
                : kind("distance")
                        .put("range", ((AlphaGen.Distance) alpha).range())
                        .build();
    }

    private static AlphaGen alpha(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "constant" -> new AlphaGen.Constant(node.number("value"));
            case "pulse" -> new AlphaGen.Pulse(MotionSchema.wave(node));
            case "vertex" -> new AlphaGen.Vertex(node.flag("inverted"));
            case "specular" -> new AlphaGen.Specular(node.anyVector("light"));
            case "distance" -> new AlphaGen.Distance(node.number("range"));
            default -> throw node.unknownKind();
        };
    }
}
