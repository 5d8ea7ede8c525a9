package org.quadkit.converters.internal.trace;

import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.jspecify.annotations.Nullable;
import org.quadkit.converters.internal.color.Srgb;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;
import org.quadkit.converters.internal.scene.Texture;

/**
 * What a material is to a ray.
 *
 * @param albedo its mean colour, from 0 to 1
 * @param alphaTested the stage whose alpha test lets rays through
 */
record RayMaterial(boolean sky, Vector3fc albedo, @Nullable Stage alphaTested) {
    private static final int MAX_SAMPLES = 4096;

    /** Null for what light passes through: liquids and blended surfaces, as the map compilers have it. */
    static @Nullable RayMaterial of(Material material) {
        if (material.sky() != null) {
            return new RayMaterial(true, new Vector3f(), null);
        }
        if (material.stages().isEmpty() || material.opacity() < 1 || material.decal()) {
            return null;
        }
        Stage first = material.stages().get(0);
        boolean cutOut = first.alphaTest() != AlphaTest.NONE && first.paint() instanceof Paint.Frames;
        boolean solid = first.blend().equals(Blend.REPLACE) || (cutOut && first.writesDepth());
        boolean faces = material.deforms().stream()
                .anyMatch(deform -> deform instanceof Deform.Sprite || deform instanceof Deform.Beam);
        if (!solid || faces || first.tcMods().stream().anyMatch(TcMod.Ripple.class::isInstance)) {
            return null;
        }
        return new RayMaterial(false, albedo(material), cutOut ? first : null);
    }

    boolean stops(float s, float t) {
        if (alphaTested == null || !(alphaTested.paint() instanceof Paint.Frames frames)) {
            return true;
        }
        Texture texture = frames.textures().get(0);
        int x = Math.floorMod((long) Math.floor(s * texture.width()), texture.width());
        int y = Math.floorMod((long) Math.floor(t * texture.height()), texture.height());
        return alphaTested.alphaTest().passes(texture.argb()[y * texture.width() + x] >>> 24);
    }

    private static Vector3fc albedo(Material material) {
        Vector3f sum = new Vector3f();
        int count = 0;
        for (Stage stage : material.stages()) {
            if (count == 0 && stage.tcGen() instanceof TcGen.Base && stage.paint() instanceof Paint.Frames frames) {
                int[] argb = frames.textures().get(0).argb();
                for (int i = 0; i < argb.length; i += (argb.length / MAX_SAMPLES) | 1, count++) {
                    sum.add(Srgb.red(argb[i]), Srgb.green(argb[i]), Srgb.blue(argb[i]));
                }
            }
        }
        return count == 0 ? new Vector3f(0.5f) : sum.div(255f * count);
    }
}
