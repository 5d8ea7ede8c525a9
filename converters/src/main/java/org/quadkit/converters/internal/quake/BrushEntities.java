package org.quadkit.converters.internal.quake;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.quadkit.converters.internal.scene.BrushEntity;
import org.quadkit.formats.bsp.quake.QuakeBsp;
import org.quadkit.formats.entity.Entity;

/** The doors, lifts and walls that a new game on normal skill shows, each where the compiler left it. */
final class BrushEntities {
    private static final Set<String> UNSEEN = Set.of(
            "func_areaportal", "func_bossgate", "func_episodegate", "func_killbox", "func_ladder", "func_monsterclip");

    private BrushEntities() {}

    static List<BrushEntity> drawn(QuakeBsp bsp, Assets assets) {
        List<BrushEntity> drawn = new ArrayList<>();
        for (Entity entity : bsp.entities()) {
            String reference = entity.get("model").orElse("").strip();
            if (!reference.startsWith("*") || !isSeen(entity)) {
                continue;
            }
            int number = reference.matches("\\*[0-9]{1,9}") ? Integer.parseInt(reference.substring(1)) : 0;
            if (number < 1 || number >= bsp.models().size()) {
                assets.warn("a " + entity.className() + " has the model " + reference
                        + ", which the map lacks; it is left out");
            } else if (bsp.models().get(number).faceCount() > 0) {
                QuakeBsp.Model model = bsp.models().get(number);
                drawn.add(new BrushEntity(model.firstFace(), model.faceCount(), Placement.origin(entity)));
            }
        }
        return List.copyOf(drawn);
    }

    static boolean isSeen(Entity entity) {
        String className = entity.className();
        return (className.startsWith("func_") || className.startsWith("momentary_"))
                && !UNSEEN.contains(className)
                && Placement.isOnNormalSkill(entity);
    }
}
