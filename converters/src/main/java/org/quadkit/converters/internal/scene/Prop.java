package org.quadkit.converters.internal.scene;

import org.joml.Matrix3fc;
import org.joml.Vector3fc;

/**
 * A model in a map. Its light reaches a material as a surface's would: a {@link Paint.Light} stage shows it, and it is
 * the colour of {@link RgbGen.Vertex}.
 *
 * @param materials for each part, an index into the world's materials; negative to leave the part out
 * @param axes from the model's space to the world's, with a positive determinant
 * @param animation an index into the model's animations
 * @param secondsAhead how far its animation is ahead of the clock
 * @param spinDegreesPerSecond about the world's z, through {@code origin}
 * @param fogVolume as for a {@link Surface}
 */
public record Prop(
        Model model,
        int[] materials,
        Vector3fc origin,
        Matrix3fc axes,
        int animation,
        float secondsAhead,
        float spinDegreesPerSecond,
        PropLight light,
        int fogVolume) {
    public Model.Animation shownAnimation() {
        return model.animations().get(animation);
    }

    public Prop withLight(PropLight newLight) {
        return new Prop(
                model, materials, origin, axes, animation, secondsAhead, spinDegreesPerSecond, newLight, fogVolume);
    }
}
