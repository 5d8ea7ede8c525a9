package org.quadkit.converters.internal.pack;

import com.google.gson.JsonObject;
import org.quadkit.converters.internal.scene.Influence;
import org.quadkit.formats.FormatException;

/** What zones do to a player. */
final class InfluenceSchema {
    private InfluenceSchema() {}

    static JsonObject write(Influence influence) {
        if (influence instanceof Influence.Teleport teleport) {
            return Json.kind("teleport")
                    .put("eye", teleport.eye())
                    .put("yaw", teleport.yaw())
                    .put("speed", teleport.speed())
                    .build();
        }
        if (influence instanceof Influence.Launch launch) {
            return Json.kind("launch").put("velocity", launch.velocity()).build();
        }
        if (influence instanceof Influence.Wind wind) {
            return Json.kind("wind").put("velocity", wind.velocity()).build();
        }
        if (influence instanceof Influence.Lift lift) {
            return Json.kind("lift").put("top", lift.top()).build();
        }
        return influence instanceof Influence.Liquid
                ? Json.kind("liquid").build()
                : Json.last(influence, Influence.Ladder.class, "ladder");
    }

    static Influence read(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "teleport" -> new Influence.Teleport(node.vector("eye"), node.finite("yaw"), node.finite("speed"));
            case "launch" -> new Influence.Launch(node.vector("velocity"));
            case "wind" -> new Influence.Wind(node.vector("velocity"));
            case "lift" -> new Influence.Lift(node.finite("top"));
            case "liquid" -> new Influence.Liquid();
            case "ladder" -> new Influence.Ladder();
            default -> throw node.unknownKind();
        };
    }
}
