package org.quadkit.converters.internal.pack;

import com.google.common.collect.ImmutableBiMap;
import com.google.gson.JsonObject;
import org.quadkit.converters.internal.scene.Emission;
import org.quadkit.converters.internal.scene.Emission.Game;
import org.quadkit.formats.FormatException;

/** What a map's surfaces give off. */
public final class EmissionSchema {
    private static final ImmutableBiMap<String, Game> GAMES = ImmutableBiMap.of(
            "quake", Game.QUAKE, "quake2", Game.QUAKE2, "quake3", Game.QUAKE3, "halfLife", Game.HALF_LIFE);

    private EmissionSchema() {}

    static JsonObject write(Emission emission) {
        return Json.object()
                .put("game", GAMES.inverse().get(emission.game()))
                .put("shaders", Json.array(emission.scripts(), EmissionSchema::write))
                .put("faces", Json.array(emission.faces(), EmissionSchema::write))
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

    static Emission read(Node node, int surfaces) throws FormatException {
        return new Emission(
                node.word("game", GAMES),
                node.list(
                        "faces",
                        face -> new Emission.Face(
                                face.whole("surface", 0, surfaces - 1),
                                face.whole("value", Integer.MIN_VALUE, Integer.MAX_VALUE))),
                node.list(
                        "shaders",
                        script -> new Emission.Script(
                                script.text("name"),
                                script.list("surfaceParms", Node::text),
                                script.list("directives", words -> words.list(Node::text)))));
    }
}
