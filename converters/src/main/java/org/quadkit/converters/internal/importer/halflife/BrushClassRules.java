package org.quadkit.converters.internal.importer.halflife;

import java.util.Map;
import java.util.Set;
import org.quadkit.converters.internal.importer.bsp.BrushEntities;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.converters.internal.importer.spawn.BrushClasses;
import org.quadkit.formats.entity.Entity;

/** What the game's code, and that of its well-known mods, makes of brush entities at the start. */
final class BrushClassRules {
    private static final Set<String> ZONES = Set.of(
            "func_bomb_target",
            "func_buyzone",
            "func_escapezone",
            "func_friction",
            "func_hostage_rescue",
            "func_mortar_field",
            "func_nobuild",
            "func_nogrenades",
            "func_tankcontrols",
            "func_traincontrols",
            "func_vehiclecontrols",
            "func_vip_safetyzone");
    /** The spawn flag that lets the player through. */
    private static final Map<String, Integer> PASSABLE = Map.of(
            "func_conveyor",
            2,
            "func_pendulum",
            8,
            "func_rot_button",
            1,
            "func_rotating",
            64,
            "func_tracktrain",
            8,
            "func_train",
            8,
            "func_wall_toggle",
            1);

    private static final int WALL_STARTS_OFF = 1;
    private static final int HURT_STARTS_OFF = 2;

    private BrushClassRules() {}

    static boolean isDrawn(Entity entity, boolean plain) {
        String name = entity.className();
        boolean startsOff = name.equals("func_wall_toggle") && EntityKeys.hasFlag(entity, WALL_STARTS_OFF);
        return (BrushEntities.hasVisibleClass(entity) || name.equals("button_target"))
                && !ZONES.contains(name)
                && (plain || !startsOff);
    }

    /** A negative skin is contents, such as water. */
    static boolean isSolid(Entity drawn) {
        return BrushClasses.isSolid(drawn)
                && drawn.integer("skin", 0) >= 0
                && !EntityKeys.hasFlag(drawn, PASSABLE.getOrDefault(drawn.className(), 0));
    }

    static boolean isPit(Entity entity) {
        return BrushClasses.isDeadly(entity, 1) && !EntityKeys.hasFlag(entity, HURT_STARTS_OFF);
    }
}
