package org.quadkit.converters.internal.pack.v1;

import java.util.List;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;
import org.quadkit.formats.FormatException;

/** Reads materials and their stages. Textures are stored as indices into those of the scene. */
final class MaterialReader {
    /** Of stages, deforms and tcMods. Each is work for every pixel or vertex. */
    private static final int MAX_STEPS = 32;

    private MaterialReader() {}

    static Material read(Node node, List<Texture> textures) throws FormatException {
        return Material.builder(node.text("name"))
                .stages(node.list("stages", MAX_STEPS, stage -> stage(stage, textures)))
                .sides(node.word("sides", Words.SIDES))
                .sort(node.number("sort"))
                .decal(node.flag("decal"))
                .deforms(node.list("deforms", MAX_STEPS, MotionReader::deform))
                .fogRule(node.word("fog", Words.FOG_RULES))
                .sky(node.optional("sky", sky -> sky(sky, textures)))
                .portalRange(node.number("portalRange"))
                .opacity(node.number("opacity"))
                .substance(node.word("substance", Words.SUBSTANCES))
                .triplanar(node.number("triplanar"))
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
                        || (box.size() == Words.SKY_FACES.size()
                                && box.get(0).width() == box.get(0).height()
                                && box.stream().map(MipLayout::of).distinct().count() == 1),
                "a sky box is not six squares of one size");
        return box.isEmpty()
                ? box
                : CubeFace.ALL.stream()
                        .map(face -> box.get(Words.SKY_FACES.indexOf(face)))
                        .toList();
    }

    private static Stage stage(Node node, List<Texture> textures) throws FormatException {
        return new Stage(
                paint(node.at("paint"), textures),
                MotionReader.tcGen(node.at("coordinates")),
                node.list("changes", MAX_STEPS, MotionReader::tcMod),
                color(node.at("color")),
                alpha(node.at("alpha")),
                new Blend(node.word("source", Words.FACTORS), node.word("destination", Words.FACTORS)),
                node.word("alphaTest", Words.TESTS),
                node.flag("writesDepth"),
                node.flag("depthEqual"));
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

    private static RgbGen color(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "constant" -> new RgbGen.Constant(node.number("red"), node.number("green"), node.number("blue"));
            case "pulse" -> new RgbGen.Pulse(MotionReader.wave(node), node.number("scale"));
            case "vertex" -> new RgbGen.Vertex(node.number("scale"), node.flag("inverted"));
            default -> throw node.unknownKind();
        };
    }

    private static AlphaGen alpha(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "constant" -> new AlphaGen.Constant(node.number("value"));
            case "pulse" -> new AlphaGen.Pulse(MotionReader.wave(node));
            case "vertex" -> new AlphaGen.Vertex(node.flag("inverted"));
            case "specular" -> new AlphaGen.Specular(node.anyVector("light"));
            case "distance" -> new AlphaGen.Distance(node.number("range"));
            default -> throw node.unknownKind();
        };
    }
}
