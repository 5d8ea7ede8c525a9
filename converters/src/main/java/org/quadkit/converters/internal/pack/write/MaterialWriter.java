package org.quadkit.converters.internal.pack.write;

import static org.quadkit.converters.internal.pack.container.Json.kind;

import com.google.common.collect.Lists;
import com.google.gson.JsonObject;
import java.util.List;
import java.util.function.Function;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.CubeFace;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Sky;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.Texture;

/** Writes materials and their stages. Textures are stored as indices into those of the scene. */
final class MaterialWriter {
    private MaterialWriter() {}

    static JsonObject write(Material material, Function<Texture, ?> number) {
        Sky sky = material.sky();
        return Json.object()
                .put("name", material.name())
                .put("stages", Json.array(material.stages(), stage -> write(stage, number)))
                .put("sides", Words.of(Words.SIDES, material.sides()))
                .put("sort", material.sort())
                .put("decal", material.decal())
                .put("deforms", Json.array(material.deforms(), MotionWriter::write))
                .put("fog", Words.of(Words.FOG_RULES, material.fogRule()))
                .put("sky", sky == null ? null : write(sky, number))
                .put("portalRange", material.portalRange())
                .put("opacity", material.opacity())
                .put("substance", Words.of(Words.SUBSTANCES, material.substance()))
                .put("triplanar", material.triplanar())
                .put("clampTime", material.clampTime() == 0 ? null : material.clampTime())
                .build();
    }

    private static JsonObject write(Sky sky, Function<Texture, ?> number) {
        return Json.object()
                .put("box", Json.array(inStoredOrder(sky.box()), number))
                .put("nearBox", Json.array(inStoredOrder(sky.nearBox()), number))
                .put("cloudsBehind", sky.cloudsBehind())
                .put("cloudHeight", sky.cloudHeight())
                .put("solid", sky.hidesWhatIsBehind())
                .put("rotation", sky.rotation() == null ? null : write(sky.rotation()))
                .build();
    }

    private static JsonObject write(Sky.Rotation rotation) {
        return Json.object()
                .put("axis", rotation.axis())
                .put("degrees", rotation.degrees())
                .put("degreesPerSecond", rotation.degreesPerSecond())
                .build();
    }

    /** A list that is no box stays as it is, for the reader to refuse. */
    private static List<Texture> inStoredOrder(List<Texture> box) {
        return box.size() == Words.SKY_FACES.size()
                ? Lists.transform(Words.SKY_FACES, face -> box.get(CubeFace.ALL.indexOf(face)))
                : box;
    }

    private static JsonObject write(Stage stage, Function<Texture, ?> number) {
        boolean aboveQuarter = stage.alphaTest() == AlphaTest.ABOVE_QUARTER;
        return Json.object()
                .put("paint", write(stage.paint(), number))
                .put("coordinates", MotionWriter.write(stage.tcGen()))
                .put("changes", Json.array(stage.tcMods(), MotionWriter::write))
                .put("color", write(stage.rgbGen()))
                .put("alpha", write(stage.alphaGen()))
                .put("source", Words.of(Words.FACTORS, stage.blend().source()))
                .put("destination", Words.of(Words.FACTORS, stage.blend().destination()))
                .put("alphaTest", Words.of(Words.TESTS, aboveQuarter ? AlphaTest.FROM_HALF : stage.alphaTest()))
                .put("aboveQuarter", aboveQuarter ? true : null)
                .put("writesDepth", stage.writesDepth())
                .put("depthEqual", stage.depthEqual())
                .build();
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
                    .put("wave", MotionWriter.write(pulse.wave()))
                    .put("scale", pulse.scale())
                    .build();
        }
        var vertex = (RgbGen.Vertex) color;
        return kind("vertex")
                .put("scale", vertex.scale())
                .put("inverted", vertex.inverted())
                .build();
    }

    private static JsonObject write(AlphaGen alpha) {
        if (alpha instanceof AlphaGen.Constant fixed) {
            return kind("constant").put("value", fixed.alpha()).build();
        }
        if (alpha instanceof AlphaGen.Pulse pulse) {
            return kind("pulse").put("wave", MotionWriter.write(pulse.wave())).build();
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
}
