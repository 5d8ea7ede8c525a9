package org.quadkit.converters.internal.pack;

import com.google.common.base.Suppliers;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.quadkit.formats.FormatException;
import org.quadkit.formats.Warnings;
import org.quadkit.formats.archive.Entry;
import org.quadkit.formats.archive.SearchPath;
import org.quadkit.formats.bsp.Face;
import org.quadkit.formats.bsp.quake2.Quake2Bsp;
import org.quadkit.formats.map.GameMap;
import org.quadkit.formats.shader.Shader;
import org.quadkit.formats.shader.ShaderLibrary;

/** What a map's materials give off, as its game states it. Quake and Half-Life keep that in no game file. */
final class Emission {
    private final Supplier<ShaderLibrary> shaders;

    Emission(SearchPath files) {
        // The importer tells of the faults.
        shaders = Suppliers.memoize(() -> ShaderLibrary.load(files, Warnings.IGNORE));
    }

    JsonObject of(Entry file) throws FormatException {
        GameMap map = GameMap.read(file.location(), file.read(), Warnings.IGNORE);
        return Json.object()
                .put("shaders", map instanceof GameMap.Quake3 ? directives(map.textures()) : List.of())
                .put("faces", map instanceof GameMap.Quake2 quake2 ? faces(quake2.bsp()) : List.of())
                .build();
    }

    private List<JsonObject> directives(List<String> names) {
        return names.stream()
                .flatMap(name -> shaders.get().find(name).stream())
                .map(shader -> Json.object()
                        .put("name", shader.name())
                        .put("surfaceParms", shader.surfaceParms())
                        .put("directives", Json.array(shader.toolDirectives(), Emission::words))
                        .build())
                .toList();
    }

    private static List<String> words(Shader.Directive directive) {
        return Stream.concat(Stream.of(directive.keyword()), directive.arguments().stream())
                .toList();
    }

    private static List<JsonObject> faces(Quake2Bsp bsp) {
        List<JsonObject> lights = new ArrayList<>();
        for (Face face : bsp.geometry().faces()) {
            Quake2Bsp.TexInfo info = bsp.texInfos().get(face.texInfo());
            if (info.has(Quake2Bsp.Flag.LIGHT)) {
                lights.add(Json.object()
                        .put("texture", info.texture())
                        .put("flags", info.flags())
                        .put("value", info.value())
                        .put(
                                "corners",
                                Json.array(bsp.geometry().corners(face), at -> Json.numbers(at.x(), at.y(), at.z())))
                        .build());
            }
        }
        return lights;
    }
}
