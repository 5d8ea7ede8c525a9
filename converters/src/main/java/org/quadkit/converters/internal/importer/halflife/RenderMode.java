package org.quadkit.converters.internal.importer.halflife;

import java.util.List;
import org.quadkit.converters.internal.importer.bsp.FaceMaterials;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.formats.entity.Entity;

/**
 * An entity's render mode.
 *
 * @param amount from 0 to 1
 */
record RenderMode(Mode mode, float amount, RgbGen color) {
    static final RenderMode NORMAL = new RenderMode(Mode.NORMAL, 1, RgbGen.WHITE);

    private static final float FULL = 255;

    /** In the order of the key's values. */
    enum Mode {
        NORMAL,
        COLOR,
        TEXTURE,
        GLOW,
        SOLID,
        ADDITIVE
    }

    static RenderMode of(Entity entity) {
        int number = entity.integer("rendermode", 0);
        if (number <= 0 || number >= Mode.values().length) {
            return NORMAL;
        }
        float[] rgb = entity.vector("rendercolor");
        return new RenderMode(
                Mode.values()[number],
                share(entity.number("renderamt", 0)),
                new RgbGen.Constant(share(rgb[0]), share(rgb[1]), share(rgb[2])));
    }

    /** Only the opaque modes show light. */
    Material material(String name, Stage base, boolean lit) {
        return switch (mode) {
            case NORMAL, SOLID -> FaceMaterials.opaque(name, base, lit);
            case TEXTURE, GLOW -> FaceMaterials.seenThrough(name, base, amount);
            case COLOR ->
                FaceMaterials.seenThrough(
                        name, Stage.of(new Paint.White(), Blend.REPLACE).withColor(color, AlphaGen.OPAQUE), amount);
            case ADDITIVE ->
                Material.of(
                        name,
                        Material.SORT_BLENDED,
                        List.of(base.withBlend(Blend.ADD)
                                .withColor(RgbGen.grey(amount), AlphaGen.OPAQUE)
                                .withTests(base.alphaTest(), false, false)));
        };
    }

    private static float share(float value) {
        return Math.max(0, Math.min(1, value / FULL));
    }
}
