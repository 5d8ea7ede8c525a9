package org.quadkit.converters.internal.pack.write;

import com.google.gson.JsonObject;
import org.quadkit.converters.internal.pack.container.Json;
import org.quadkit.converters.internal.scene.TriggerEffect;

/** Writes what trigger zones do to a player. */
final class TriggerEffectWriter {
    private TriggerEffectWriter() {}

    static JsonObject write(TriggerEffect effect) {
        if (effect instanceof TriggerEffect.Teleport teleport) {
            return Json.kind("teleport")
                    .put("eye", teleport.eye())
                    .put("yaw", teleport.yaw())
                    .put("speed", teleport.speed())
                    .build();
        }
        if (effect instanceof TriggerEffect.Launch launch) {
            return Json.kind("launch").put("velocity", launch.velocity()).build();
        }
        if (effect instanceof TriggerEffect.Wind wind) {
            return Json.kind("wind").put("velocity", wind.velocity()).build();
        }
        if (effect instanceof TriggerEffect.Lift lift) {
            return Json.kind("lift").put("top", lift.top()).build();
        }
        if (effect instanceof TriggerEffect.Liquid liquid) {
            return Json.kind("liquid")
                    .put("tint", liquid.tint() == 0 ? null : liquid.tint())
                    .build();
        }
        return Json.last(effect, TriggerEffect.Ladder.class, "ladder");
    }
}
