package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.pack.v1.Words;
import org.quadkit.converters.internal.scene.Emission;

/** Writes which of a map's surfaces emit light. */
final class EmissionWriter {
    private EmissionWriter() {}

    static JsonObject write(Emission emission) {
        return Json.object()
                .put(
                        "game",
                        emission.game().equals(Emission.NO_GAME)
                                ? Words.FOR_NO_GAME
                                : Words.of(Words.GAMES, emission.game()))
                .put("shaders", Json.array(emission.scripts(), EmissionWriter::write))
                .put("faces", Json.array(emission.faces(), EmissionWriter::write))
                .build();
    }

    private static JsonObject write(Emission.Script script) {
        return Json.object()
                .put("name", script.name())
                .put("surfaceParms", script.surfaceParms())
                .put("directives", Json.array(script.directives(), words -> words))
                .build();
    }

    private static JsonObject write(Emission.Face face) {
        return Json.object()
                .put("surface", face.surface())
                .put("value", face.value())
                .build();
    }
}
