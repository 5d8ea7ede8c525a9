package org.quadkit.converters.internal.scene;

import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;

/**
 * The light on a prop. A vertex gets, summed over the shares and clamped at 255, each style's value times
 * {@code ambient + directed * max(0, normal . direction)}; in the units of a {@link Lightmap}'s samples.
 *
 * @param direction a unit vector towards the light, in the world
 */
public record ModelLight(List<Share> shares, Vector3fc direction) {
    /** Leaves a texture as it is, under a stage that doubles its light. */
    public static final ModelLight NEUTRAL =
            new ModelLight(List.of(new Share(LightStyles.NO_STYLE, 0x808080, 0)), new Vector3f(0, 0, 1));

    /** Rounds three levels to a share's colour, each clamped at 255. */
    public static int rgb(Vector3fc levels) {
        int rgb = 0;
        for (int channel = 0; channel < 3; channel++) {
            rgb = rgb << 8 | Math.min(255, Math.round(levels.get(channel)));
        }
        return rgb;
    }

    /** One light style's part, as two RGB colours. */
    public record Share(int style, int ambient, int directed) {}
}
