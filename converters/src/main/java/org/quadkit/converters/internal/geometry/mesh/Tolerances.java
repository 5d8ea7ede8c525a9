package org.quadkit.converters.internal.geometry.mesh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.Deform;
import org.quadkit.converters.internal.scene.Material;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.RgbGen;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.TcMod;

/** Which vertex attributes a material reads, and how far each may stray from a linear function unseen. */
final class Tolerances {
    /** In map units. */
    private static final float POSITION = 0.02f;
    /** In texture repeats: a quarter of a texel of a texture of 256. */
    private static final float TEXTURE = 1 / 1024f;
    /** In lightmap samples. */
    private static final float LIGHT = 1 / 32f;
    /** Colours are whole numbers, so they miss a linear function by their rounding. */
    private static final float COLOR = 1.5f;

    private static final float UNREAD = Float.POSITIVE_INFINITY;

    private final float[] limits = new float[Vertices.STRIDE];

    /** @param lightScale samples for a light coordinate of 1 */
    Tolerances(Material material, float lightScale) {
        Arrays.fill(limits, UNREAD);
        limit(Mesh.POSITION, 3, POSITION);
        for (Stage stage : drawnOnSurface(material)) {
            if (stage.paint() instanceof Paint.Light || stage.tcGen() instanceof TcGen.Light) {
                limit(Mesh.LIGHT, 2, LIGHT / lightScale);
            } else if (stage.paint() instanceof Paint.Frames && stage.tcGen() instanceof TcGen.Base) {
                limit(Mesh.TEXTURE, 2, TEXTURE);
            }
            if (stage.rgbGen() instanceof RgbGen.Vertex) {
                limit(Vertices.COLOR, 3, COLOR);
            }
            if (stage.alphaGen() instanceof AlphaGen.Vertex) {
                limit(Vertices.ALPHA, 1, COLOR);
            }
        }
    }

    /** Whether the material works something out at each vertex that is no linear function of its numbers. */
    static boolean needsTriangles(Material material) {
        return material.deforms().stream().anyMatch(deform -> !(deform instanceof Deform.Move))
                || drawnOnSurface(material).stream()
                        .anyMatch(stage -> stage.tcGen() instanceof TcGen.Environment
                                || stage.alphaGen() instanceof AlphaGen.Specular
                                || stage.alphaGen() instanceof AlphaGen.Distance
                                || stage.tcMods().stream()
                                        .anyMatch(mod -> mod instanceof TcMod.Turbulence
                                                || (mod instanceof TcMod.Ripple ripple && ripple.atVertices())));
    }

    boolean allows(int number, double difference) {
        return Math.abs(difference) <= limits[number];
    }

    /** Equal for vertices that the material cannot tell apart. */
    List<Float> key(float[] vertex) {
        List<Float> key = new ArrayList<>();
        for (int i = 0; i < limits.length; i++) {
            if (limits[i] != UNREAD) {
                // Adding zero turns -0 into 0.
                key.add(vertex[i] + 0f);
            }
        }
        return key;
    }

    private static List<Stage> drawnOnSurface(Material material) {
        return material.sky() == null ? material.stages() : List.of();
    }

    private void limit(int first, int count, float limit) {
        Arrays.fill(limits, first, first + count, limit);
    }
}
