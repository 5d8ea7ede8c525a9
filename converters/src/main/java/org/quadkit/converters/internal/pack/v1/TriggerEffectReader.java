package org.quadkit.converters.internal.pack.v1;

import org.quadkit.converters.internal.pack.container.Node;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.FormatException;

/** Reads what trigger zones do to a player. */
final class TriggerEffectReader {
    private TriggerEffectReader() {}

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
