package org.quadkit.converters.internal.scene;

import java.util.List;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;

/**
 * How a model instance looks in one frame, where that is not as it was loaded. States of one {@code key} are equal.
 *
 * @param instance its material numbers go on from the world's materials into {@code ownMaterials}
 */
public record ModelState(Key key, ModelInstance instance, List<Material> ownMaterials) {
    /** All that it was made from. */
    public record Key(
            String model,
            int skin,
            float alpha,
            float scale,
            int firstFrame,
            int lastFrame,
            double since,
            Vector3fc litAt) {}

    public Material material(World world, int number) {
        int shared = world.materials().size();
        return number < shared ? world.materials().get(number) : ownMaterials.get(number - shared);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof ModelState state && key.equals(state.key);
    }

    @Override
    public int hashCode() {
        return key.hashCode();
    }
}
