package org.quadkit.converters.internal.pack;

import com.google.gson.JsonObject;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.FormatException;

/** What zones do to a player. */
final class TriggerEffectSchema {
    private TriggerEffectSchema() {}

    static JsonObject write(TriggerEffect influence) {
        if (influence instanceof TriggerEffect.Teleport teleport) {
            return Json.kind("teleport")
                    .put("eye", teleport.eye())
                    .put("yaw", teleport.yaw())
                    .put("speed", teleport.speed())
                    .build();
        }
        if (influence instanceof TriggerEffect.Launch launch) {
            return Json.kind("launch").put("velocity", launch.velocity()).build();
        }
        if (influence instanceof TriggerEffect.Wind wind) {
            return Json.kind("wind").put("velocity", wind.velocity()).build();
        }
        if (influence instanceof TriggerEffect.Lift lift) {
            return Json.kind("lift").put("top", lift.top()).build();
        }
        return influence instanceof TriggerEffect.Liquid
                ? Json.kind("liquid").build()
                : Json.last(influence, TriggerEffect.Ladder.class, "ladder");
    }

    static TriggerEffect read(Node node) throws FormatException {
        return switch (node.text("kind")) {
            case "teleport" -> new TriggerEffect.Teleport(node.vector("eye"), node.finite("yaw"), node.finite("speed"));
            case "launch" -> new TriggerEffect.Launch(node.vector("velocity"));
            case "wind" -> new TriggerEffect.Wind(node.vector("velocity"));
            case "lift" -> new TriggerEffect.Lift(node.finite("top"));
            case "liquid" -> new TriggerEffect.Liquid();
            case "ladder" -> new TriggerEffect.Ladder();
            default -> throw node.unknownKind();
        };
    }
}
