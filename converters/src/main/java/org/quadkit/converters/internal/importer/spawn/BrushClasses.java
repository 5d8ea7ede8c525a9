package org.quadkit.converters.internal.importer.spawn;

import org.quadkit.formats.entity.Entity;

/** What brush entities are to a walker. The games share these class names. */
public final class BrushClasses {
    private static final int FULL_HEALTH = 100;

    private BrushClasses() {}

    /** Whether an entity that is drawn also stops the player. Nothing would open a door, so doors do not. */
    public static boolean isSolid(Entity drawn) {
        String name = drawn.className();
        return !name.startsWith("func_door") && !name.contains("illusionary") && !name.equals("func_water");
    }

    /** Whether an entity is a platform that goes up and down. */
    public static boolean isLift(Entity entity) {
        return entity.className().startsWith("func_plat");
    }

    /** Whether an entity is a trigger that kills within a second, given how often it hurts. */
    public static boolean isDeadly(Entity entity, int hitsPerSecond) {
        return entity.className().equals("trigger_hurt")
                && (long) Math.max(5, entity.integer("dmg", 0)) * hitsPerSecond >= FULL_HEALTH;
    }
}
