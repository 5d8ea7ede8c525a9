package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.quadkit.converters.internal.pack.container.ArrayOut;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.container.SceneFiles;
import org.quadkit.converters.internal.pack.v1.VertexLayout;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.Lightmap;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Surface;

/** Writes a group of surfaces. Meshes, lightmaps and bindings are separate arrays, since a map's variants share only some. */
final class SurfaceWriter {
    private SurfaceWriter() {}

    static JsonObject write(List<Surface> surfaces, SceneFiles pack) {
        var bindings = new ArrayOut();
        var meshes = new ArrayOut();
        var lightmaps = new ArrayOut();
        Map<Lightmap, Integer> numbers = new HashMap<>();
        for (Surface surface : surfaces) {
            Lightmap lightmap = surface.lightmap();
            if (lightmap != null && numbers.putIfAbsent(lightmap, numbers.size()) == null) {
                write(lightmap, lightmaps);
            }
            bindings.ints(
                    surface.material(), numbers.getOrDefault(lightmap, -1), Words.NO_FOG.toStored(surface.fogVolume()));
            write(surface.mesh(), meshes);
        }
        return Json.object()
                .put("bindings", bindings.store(pack))
                .put("meshes", meshes.store(pack))
                .put("lightmaps", lightmaps.store(pack))
                .build();
    }

    static void write(Mesh mesh, ArrayOut out) {
        out.counted(mesh.colors())
                .floats(VertexLayout.MESH.toStored(mesh.vertices()))
                .counted(mesh.corners())
                .counted(mesh.polygonStarts());
    }

    private static void write(Lightmap lightmap, ArrayOut out) {
        Lightmap.Mapping mapping = lightmap.mapping();

        out.ints(lightmap.width(), lightmap.height(), lightmap.channels(), Words.OVERFLOWS.indexOf(lightmap.overflow()))
                .floats(mapping.scaleS(), mapping.offsetS(), mapping.scaleT(), mapping.offsetT())
                .counted(Arrays.stream(lightmap.styles())
                        .map(Words.NO_STYLE::toStored)
                        .toArray())
                .bytes(lightmap.samples());
    }
}
