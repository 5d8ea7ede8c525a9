package org.quadkit.converters.internal.scene;

import java.util.Arrays;
import org.joml.Matrix3fc;
import org.joml.Vector3fc;

/**
 * A model in a map. Its light reaches a material as a surface's would: a {@link Paint.Light} stage shows it, and it is
 * the colour of {@link RgbGen.Vertex}.
 *
 * @param materials for each part, an index into the world's materials; negative to leave the part out
 * @param axes rotation and scale from the model file's space to the instance's own, with a positive determinant
 * @param animation an index into the model's animations
 * @param secondsAhead how far its animation is ahead of the clock; for a directional one, the yaw that it faces, in turns
 * @param spinDegreesPerSecond about the z axis of the instance's own space
 * @param fogVolume as for a {@link Surface}
 */
public record ModelInstance(
        Model model,
        int[] materials,
        Vector3fc origin,
        Matrix3fc axes,
        int animation,
        float secondsAhead,
        float spinDegreesPerSecond,
        ModelLight light,
        int fogVolume,
        int entity)
        implements Instance {
    /** One whose map entity is not known. */
    public ModelInstance(
            Model model,
            int[] materials,
            Vector3fc origin,
            Matrix3fc axes,
            int animation,
            float secondsAhead,
            float spinDegreesPerSecond,
            ModelLight light,
            int fogVolume) {
        this(
                model,
                materials,
                origin,
                axes,
                animation,
                secondsAhead,
                spinDegreesPerSecond,
                light,
                fogVolume,
                NO_ENTITY);
    }

    public Model.Animation shownAnimation() {
        return model.animations().get(animation);
    }

    /** The transform that places it when it is given {@code transform}. A billboard turns to the viewer alone. */
    public Transform effective(Transform transform) {
        return model.facing() == Model.Facing.FIXED ? transform : Transform.at(transform.origin());
    }

    /** The same with all its parts left out. */
    public ModelInstance invisible() {
        int[] none = new int[materials.length];
        Arrays.fill(none, -1);
        return new ModelInstance(
                model, none, origin, axes, animation, secondsAhead, spinDegreesPerSecond, light, fogVolume, entity);
    }

    public ModelInstance withLight(ModelLight newLight) {
        return new ModelInstance(
                model,
                materials,
                origin,
                axes,
                animation,
                secondsAhead,
                spinDegreesPerSecond,
                newLight,
                fogVolume,
                entity);
    }

    /** {@code newModel} must have the same parts and as many animations. */
    public ModelInstance withModel(Model newModel) {
        return new ModelInstance(
                newModel,
                materials,
                origin,
                axes,
                animation,
                secondsAhead,
                spinDegreesPerSecond,
                light,
                fogVolume,
                entity);
    }

    public ModelInstance withEntity(int newEntity) {
        return new ModelInstance(
                model,
                materials,
                origin,
                axes,
                animation,
                secondsAhead,
                spinDegreesPerSecond,
                light,
                fogVolume,
                newEntity);
    }
}
