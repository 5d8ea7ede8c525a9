package org.quadkit.converters.internal.pack.v2;

import org.joml.Vector3fc;
import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.formats.FormatException;

/** Reads when a material's clock stops, how its sky turns, and which of its ripples are at vertices. */
final class MaterialMotionReader {
    private MaterialMotionReader() {}

    static Material amend(Node node, Material material) throws FormatException {
        Sky sky = material.sky();
        return material.toBuilder()
                .clampTime(node.has("clampTime") ? node.number("clampTime") : 0)
                .stages(node.at("stages").amend(material.stages(), MaterialMotionReader::stage))
                .sky(
                        sky == null
                                ? null
                                : sky.withRotation(node.at("sky").optional("rotation", MaterialMotionReader::rotation)))
                .build();
    }

    private static Stage stage(Node node, Stage stage) throws FormatException {
        boolean aboveQuarter = node.has("aboveQuarter") && node.flag("aboveQuarter");
        return stage.withCoordinates(
                        stage.tcGen(), node.at("changes").amend(stage.tcMods(), MaterialMotionReader::tcMod))
                .withTests(
                        aboveQuarter ? AlphaTest.ABOVE_QUARTER : stage.alphaTest(),
                        stage.writesDepth(),
                        stage.depthEqual());
    }

    private static TcMod tcMod(Node node, TcMod tcMod) throws FormatException {
        return tcMod instanceof TcMod.Ripple ripple && node.has("atVertices") && node.flag("atVertices")
                ? ripple.sampledAtVertices()
                : tcMod;
    }

    private static Sky.Rotation rotation(Node node) throws FormatException {
        Vector3fc axis = node.vector("axis");
        node.require(Math.abs(axis.length() - 1) < 0.001, "the axis is no unit vector");
        return new Sky.Rotation(axis, node.finite("degrees"), node.finite("degreesPerSecond"));
    }
}
