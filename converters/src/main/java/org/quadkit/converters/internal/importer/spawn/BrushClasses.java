package org.quadkit.converters.internal.importer.spawn;

import java.util.Set;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.entity.Entity;

/** The classes of brush entities that the games share. */
public final class BrushClasses {
    private static final int FULL_HEALTH = 100;

    private static final Set<String> UNSEEN = Set.of(
            "func_areaportal", "func_bossgate", "func_episodegate", "func_killbox", "func_ladder", "func_monsterclip");

    private BrushClasses() {}

    /** Whether its class is one of the {@code func_} classes: doors, walls and other parts of the map. */
    public static boolean isFunc(Entity entity) {
        return entity.className().startsWith("func_");
    }

    /** Whether the games before Quake III draw its class. */
    public static boolean isVisible(Entity entity) {
        return (isFunc(entity) || entity.className().startsWith("momentary_")) && !UNSEEN.contains(entity.className());
    }

    /** Whether an entity that is drawn also stops the player. If {@code plain}, doors never open, and so do not. */
    public static boolean isSolid(Entity drawn, boolean plain) {
        String name = drawn.className();
        return !(plain && isDoor(drawn)) && !name.contains("illusionary") && !name.equals("func_water");
    }

    /** Whether an entity is a door of any kind: sliding, rotating or secret. */
    public static boolean isDoor(Entity entity) {
        return entity.className().startsWith("func_door");
    }

    /** Whether an entity is a platform that goes up and down. */
    static boolean isLift(Entity entity) {
        return entity.className().startsWith("func_plat");
    }

    /** Whether an entity is a trigger that kills within a second, given how often it hurts. */
    public static boolean isDeadly(Entity entity, int hitsPerSecond) {
        return entity.className().equals("trigger_hurt")
                && ((int) EntityKeys.nonZero(entity, "dmg", 5)) * (long) hitsPerSecond >= FULL_HEALTH;
    }
}
