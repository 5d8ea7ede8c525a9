package org.quadkit.converters.internal.importer.spawn;

import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.common.GameRules;
import org.quadkit.converters.internal.scene.TriggerEffect;
import org.quadkit.formats.entity.Entity;

/** Which teleporters are on at the start, and how one arrives. */
final class Teleporters {
    private static final int QUAKE2_STARTS_ON = 8;
    private static final int HALF_LIFE_NO_PLAYERS = 2;
    private static final int QUAKE3_SPECTATORS_ONLY = 1;

    private Teleporters() {}

    /** Whether a {@code trigger_teleport} takes a player before anything has fired it. */
    static boolean isOn(Entity trigger, GameRules rules) {
        boolean waits = EntityKeys.name(trigger, "targetname").isPresent();
        return switch (rules) {
            case QUAKE -> !waits;
            case QUAKE2 -> !waits || EntityKeys.hasFlag(trigger, QUAKE2_STARTS_ON);
            case HALF_LIFE ->
                !EntityKeys.hasFlag(trigger, HALF_LIFE_NO_PLAYERS)
                        && EntityKeys.name(trigger, "master").isEmpty();
            case QUAKE3 -> !EntityKeys.hasFlag(trigger, QUAKE3_SPECTATORS_ONLY);
        };
    }

    static TriggerEffect to(Entity destination, GameRules rules) {
        float lift = switch (rules) {
            case QUAKE -> destination.className().equals("info_teleport_destination") ? 27 : 0;
            case QUAKE2 -> 10;
            // There a destination marks the feet.
            case HALF_LIFE -> 37;
            case QUAKE3 -> 1;
        };
        float speed = switch (rules) {
            case QUAKE -> 300;
            case QUAKE2, HALF_LIFE -> 0;
            case QUAKE3 -> 400;
        };
        return new TriggerEffect.Teleport(
                EntityKeys.origin(destination).add(0, 0, lift + rules.eyeHeight()),
                EntityKeys.angles(destination)[1] % 360,
                speed);
    }
}
