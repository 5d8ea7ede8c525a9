package org.quadkit.converters.internal.pack.v1;

import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Wave;
import org.quadkit.formats.FormatException;

/** Reads a material's deforms, and the tcGen and tcMods of its stages. */
final class MotionReader {
    private MotionReader() {}

    static Wave wave(Node owner) throws FormatException {
        Node node = owner.at("wave");
        return new Wave(
                node.word("shape", Words.SHAPES),
                node.number("base"),
                node.number("amplitude"),
                node.number("phase"),
                node.number("frequency"));
    }

    static Deform deform(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "swell" -> new Deform.Swell(wave(node), node.number("turnsPerUnit"));
            case "move" -> new Deform.Move(node.anyVector("direction"), wave(node));
            case "bulge" -> new Deform.Bulge(node.number("width"), node.number("height"), node.number("speed"));
            case "normals" -> new Deform.Normals(node.number("amplitude"), node.number("frequency"));
            case "sprite" -> new Deform.Sprite();
            case "beam" -> new Deform.Beam();
            default -> throw node.unknownKind();
        };
    }

    static TcGen tcGen(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "base" -> new TcGen.Base();
            case "light" -> new TcGen.Light();
            case "environment" -> new TcGen.Environment();
            case "projected" -> new TcGen.Projected(node.anyVector("s"), node.anyVector("t"));
            case "dome" -> new TcGen.Dome(node.number("flattening"));
            default -> throw node.unknownKind();
        };
    }

    static TcMod tcMod(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "transform" ->
                new TcMod.Transform(
                        node.number("ss"),
                        node.number("st"),
                        node.number("ts"),
                        node.number("tt"),
                        node.number("s0"),
                        node.number("t0"));
            case "scroll" -> new TcMod.Scroll(node.number("sPerSecond"), node.number("tPerSecond"));
            case "rotate" -> new TcMod.Rotate(node.number("degreesPerSecond"));
            case "stretch" -> new TcMod.Stretch(wave(node));
            case "turbulence" ->
                new TcMod.Turbulence(node.number("amplitude"), node.number("phase"), node.number("frequency"));
            case "ripple" ->
                new TcMod.Ripple(
                        node.number("amplitudeS"),
                        node.number("amplitudeT"),
                        node.number("turnsPerS"),
                        node.number("turnsPerT"),
                        node.number("turnsPerSecond"));
            default -> throw node.unknownKind();
        };
    }
}
