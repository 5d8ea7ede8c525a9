package org.quadkit.converters.internal.importer.quake;

import com.google.common.base.Ascii;
import java.util.Set;
import java.util.stream.IntStream;
import org.quadkit.converters.internal.importer.common.EntityKeys;
import org.quadkit.formats.bsp.BspModel;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;

/** Which brush entities the code of Quake and its mission packs shows, and which it makes solid. */
final class QuakeBrushClasses {
    private static final int MOVEWALL_VISIBLE = 1;
    private static final int MOVEWALL_NONBLOCKING = 4;
    private static final int THRESHOLD_INVISIBLE = 2;

    private static final Set<String> SHOWN = Set.of(
            "func_door", "func_door_secret", "func_button", "func_plat", "func_train", "func_wall", "func_illusionary");

    private static final Set<String> HIDDEN = Set.of(
            "func_episodegate",
            "func_togglewall",
            "func_particlefield",
            "func_multi_exploder",
            "func_ladder",
            "func_monsterclip");

    private static final Set<String> NOT_SOLID =
            Set.of("func_bobbingwater", "func_rotate_entity", "func_rotate_door", "func_rotate_train", "rotate_object");

    private QuakeBrushClasses() {}

    /** A class of a mod is judged by its name, and by whether it wears only the texture of triggers. */
    static boolean isDrawn(Entity entity, boolean wearsOnlyTrigger) {
        String name = entity.className();
        return switch (name) {
            case "func_movewall" -> EntityKeys.hasFlag(entity, MOVEWALL_VISIBLE);
            case "trigger_damagethreshold" -> !EntityKeys.hasFlag(entity, THRESHOLD_INVISIBLE);
            default ->
                SHOWN.contains(name) || !(HIDDEN.contains(name) || name.startsWith("trigger_") || wearsOnlyTrigger);
        };
    }

    /** Of an entity that is drawn. A mod's {@code func_} is taken to be solid, and its other classes not to be. */
    static boolean isSolid(Entity entity) {
        String name = entity.className();
        return isUnseenSolid(entity)
                || (name.startsWith("func_") && !name.equals("func_movewall") && !NOT_SOLID.contains(name));
    }

    /** Whether it stops the player even if it is not drawn. */
    static boolean isUnseenSolid(Entity entity) {
        return switch (entity.className()) {
            case "func_movewall" -> !EntityKeys.hasFlag(entity, MOVEWALL_NONBLOCKING);
            case "func_togglewall", "trigger_damagethreshold" -> true;
            default -> false;
        };
    }

    static boolean wearsOnlyTrigger(Entity entity, QuakeBsp bsp) {
        return EntityKeys.brushModel(entity, bsp.models().size())
                .map(bsp.models()::get)
                .filter(model -> model.faceCount() > 0 && allFacesAreTrigger(model, bsp))
                .isPresent();
    }

    private static boolean allFacesAreTrigger(BspModel model, QuakeBsp bsp) {
        return IntStream.range(model.firstFace(), model.firstFace() + model.faceCount())
                .allMatch(face ->
                        Ascii.equalsIgnoreCase(MaterialKey.of(bsp, face, true).name(), "trigger"));
    }
}
