package org.quadkit.converters.internal.geometry.collision;

import java.util.List;
import org.quadkit.converters.internal.scene.Bounds;

/**
 * The space of a brush entity.
 *
 * @param box around the entity itself
 * @param touching where the eye is when the body touches it
 */
public record BrushVolume(Bounds box, List<? extends Collider> touching) {
    /** One that fills its box. */
    public static BrushVolume of(Bounds box, PlayerBox player) {
        return new BrushVolume(box, List.of(Brush.filling(player.around(box))));
    }
}
