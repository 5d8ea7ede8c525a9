package org.quadkit.converters.internal.collision;

import java.util.List;
import org.quadkit.converters.internal.scene.Bounds;

/**
 * The space of a brush entity.
 *
 * @param box around the entity itself
 * @param touching where the eye is when the body touches it
 */
public record Volume(Bounds box, List<? extends Obstacle> touching) {
    /** One that fills its box. */
    public static Volume of(Bounds box, PlayerBox player) {
        return new Volume(box, List.of(Brush.filling(player.around(box))));
    }
}
