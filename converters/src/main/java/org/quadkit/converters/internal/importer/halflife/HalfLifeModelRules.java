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

    /** The editors give the roll as a yaw. */
    @Override
    public float spriteRoll(float[] angles) {
        return angles[2] == 0 ? angles[1] : angles[2];
    }

    @Override
    public Material spriteMaterial(Material material, Entity entity, int frameGain) {
        return SpriteRenderModes.apply(material, entity, frameGain);
    }
}
