package org.quadkit.converters.internal.importer.halflife;

import com.google.common.primitives.Floats;
import java.util.Arrays;
import org.quadkit.converters.internal.importer.model.SpriteImporter;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.formats.entity.Entity;

/** What Half-Life's {@code rendermode}, {@code renderamt} and {@code rendercolor} make of a sprite. */
final class SpriteRenderModes {
    private static final int COLOR = 1;
    private static final int TEXTURE = 2;
    private static final int GLOW = 3;
    private static final int SOLID = 4;
    private static final int ADDITIVE = 5;

    private SpriteRenderModes() {}

    /** From the material of a sprite, which has one stage. */
    static Material apply(Material sprite, Entity entity, int frameGain) {
        int mode = entity.integer("rendermode", 0);
        float[] color = entity.vector("rendercolor");
        if (Floats.max(color) <= 0) {
            Arrays.fill(color, 255);
        }
        float amount = unit(entity.number("renderamt", 0));
        boolean adds = mode == GLOW || mode == ADDITIVE;
        float level = (adds ? amount : 1) / frameGain;
        var tint = new RgbGen.Constant(level * unit(color[0]), level * unit(color[1]), level * unit(color[2]));
        Stage stage = sprite.stages().get(0).withColor(tint, AlphaGen.OPAQUE);
        boolean soft = stage.blend().readsSourceAlpha();
        // The mode alone picks the blend: the format of the sprite's file only gives its texels their alpha.
        if (adds) {
            stage = stage.withBlend(soft ? new Blend(Blend.Factor.SRC_ALPHA, Blend.Factor.ONE) : Blend.ADD)
                    .withTests(stage.alphaTest(), false, false);
        } else if (mode == COLOR || mode == TEXTURE || mode == SOLID) {
            stage = stage.withBlend(Blend.ALPHA)
                    .withColor(tint, new AlphaGen.Constant(amount))
                    .withTests(AlphaTest.NONE, false, false);
        } else {
            stage = stage.withBlend(Blend.REPLACE)
                    .withTests(soft ? AlphaTest.ABOVE_ZERO : stage.alphaTest(), true, false);
        }
        return SpriteImporter.twoSided(sprite.name(), stage);
    }

    private static float unit(float level) {
        return Math.max(0, Math.min(1, level / 255));
    }
}
