package org.quadkit.converters.internal.importer.halflife;

import org.quadkit.converters.internal.importer.model.ModelRules;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.formats.entity.Entity;

/** How Half-Life places and draws its entities' models. */
final class HalfLifeModelRules implements ModelRules {

    @Override
    public float longestDrop() {
        return 4096;
    }

    /** Editors have only a yaw to offer, so an {@code env_sprite} takes that for its roll. */
    @Override
    public float[] spriteAngles(Entity entity, float[] angles) {
        return entity.className().equals("env_sprite") && angles[2] == 0
                ? new float[] {angles[0], 0, angles[1]}
                : angles;
    }

    @Override
    public boolean rollsParallelSprites() {
        return true;
    }

    @Override
    public Material spriteMaterial(Material material, Entity entity, int frameGain) {
        return SpriteRenderModes.apply(material, entity, frameGain);
    }
}
