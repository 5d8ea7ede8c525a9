package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.SceneFiles;
import org.quadkit.converters.internal.pack.v1.VertexLayout;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.Model;
import org.quadkit.converters.internal.scene.ModelInstance;
import org.quadkit.converters.internal.scene.ModelLight;

/** Writes models and sprites, and the props that place them. */
final class ModelWriter {
    private ModelWriter() {}

    static JsonObject write(Model model, SceneFiles pack) {
        return Json.object()
                .put("name", model.name())
                .put("skins", model.skins())
                .put("facing", Words.of(Words.FACINGS, model.facing()))
                .put("parts", Json.array(model.parts(), part -> write(part).store(pack)))
                .put("animations", Json.array(model.animations(), ModelWriter::write))
                .build();
    }

    static JsonObject write(ModelInstance prop, int model) {
        return Json.object()
                .put("model", model)
                .put("materials", prop.materials())
                .put("origin", prop.origin())
                .put("axes", Json.numbers(prop.axes().get(new float[9])))
                .put("animation", prop.animation())
                .put("directional", directional(prop.model()))
                .put("secondsAhead", prop.secondsAhead())
                .put("spin", prop.spinDegreesPerSecond())
                .put("light", Json.array(prop.light().shares(), ModelWriter::write))
                .put("lightDirection", prop.light().direction())
                .put("fog", Words.NO_FOG.toStored(prop.fogVolume()))
                .put("entity", WorldWriter.entityOf(prop))
                .build();
    }

    private static JsonObject write(ModelLight.Share share) {
        return Json.object()
                .put("style", Words.NO_STYLE.toStored(share.style()))
                .put("ambient", share.ambient())
                .put("directed", share.directed())
                .build();
    }

    private static ArrayOut write(Model.Part part) {
        var out = new ArrayOut();
        SurfaceWriter.write(part.mesh(), out);
        // A sprite's parts share their arrays between poses.
        List<float[]> shapes = part.poses().stream().distinct().toList();
        Map<float[], Integer> numbers = WorldWriter.numbered(shapes);
        out.ints(shapes.size());
        shapes.forEach(shape -> out.floats(VertexLayout.POSE.toStored(shape)));
        return out.counted(part.poses().stream()
                .mapToInt(pose -> numbers.getOrDefault(pose, 0))
                .toArray());
    }

    private static int @Nullable [] directional(Model model) {
        int[] indices = IntStream.range(0, model.animations().size())
                .filter(i -> model.animations().get(i).directional())
                .toArray();
        return indices.length == 0 ? null : indices;
    }

    private static JsonObject write(Model.Animation animation) {
        return Json.object()
                .put("name", animation.name())
                .put("poses", animation.poses())
                .put("ends", Json.numbers(animation.ends()))
                .put("smooth", animation.smooth())
                .build();
    }
}
