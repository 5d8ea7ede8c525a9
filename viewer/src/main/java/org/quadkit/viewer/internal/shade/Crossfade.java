package org.quadkit.viewer.internal.shade;

import java.util.ArrayList;
import java.util.List;
import org.joml.Vector3f;
import org.joml.Vector3fc;
import org.quadkit.converters.internal.scene.AlphaGen;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;
import org.quadkit.converters.internal.scene.Mesh;
import org.quadkit.converters.internal.scene.Paint;
import org.quadkit.converters.internal.scene.Stage;
import org.quadkit.converters.internal.scene.TcGen;
import org.quadkit.converters.internal.scene.Texture;

/**
 * A texture that is blended over a material's first by a per-vertex weight: for triplanar mapping and terrain blends.
 */
record Crossfade(Stage stage, Weight weight) {
    /** The blend weight, from 0 to 1, at each basis vertex of a polygon. */
    interface Weight {
        double at(BasisVertices basis, int corner);

        default boolean isVisible(ShadeContext context) {
            // A polygon can extend beyond its basis triangle, but weights that are all near 0 extrapolate to near 0.
            return at(context.basis, 0) + at(context.basis, 1) + at(context.basis, 2) > 0.01;
        }

        /** Interpolates the weight into the context's {@code weights}. */
        default void find(ShadeContext context) {
            context.first.setFromVertices(at(context.basis, 0), at(context.basis, 1), at(context.basis, 2));
            context.second.setFromVertices(PixelMixer.FULL_WEIGHT, PixelMixer.FULL_WEIGHT, PixelMixer.FULL_WEIGHT);
            context.kernels.product(
                    context.pixels, context.first, context.second, PixelMixer.FULL_WEIGHT, context.weights);
        }
    }

    /** A material's stages without those that became the crossfades of the first. */
    record Folded(List<Stage> stages, List<Crossfade> fades) {}

    static Folded fold(List<Stage> given, float triplanarUnits) {
        if (given.isEmpty() || !given.get(0).blend().equals(Blend.REPLACE) || !isOpaqueTexture(given.get(0))) {
            return new Folded(given, List.of());
        }
        List<Stage> stages = new ArrayList<>(given);
        List<Crossfade> fades = new ArrayList<>();
        Stage base = stages.get(0);
        if (triplanarUnits > 0) {
            float scale = 1 / triplanarUnits;
            // Both share one dither threshold, so the first one's weight includes the second's.
            stages.set(0, projected(base, new Vector3f(0, scale, 0), new Vector3f(0, 0, -scale)));
            fades.add(new Crossfade(
                    projected(base, new Vector3f(scale, 0, 0), new Vector3f(0, 0, -scale)),
                    (basis, corner) -> 1 - triplanarWeight(basis, corner, 0)));
            fades.add(new Crossfade(
                    projected(base, new Vector3f(scale, 0, 0), new Vector3f(0, -scale, 0)),
                    (basis, corner) -> triplanarWeight(basis, corner, 2)));
        }
        if (stages.size() > 1
                && stages.get(1).alphaGen() instanceof AlphaGen.Vertex vertex
                && covers(stages.get(1), base)) {
            fades.add(new Crossfade(stages.remove(1), (basis, corner) -> basis.alpha(corner, vertex)));
        }
        return new Folded(stages, fades);
    }

    private static boolean covers(Stage stage, Stage base) {
        return stage.blend().equals(Blend.ALPHA) && stage.rgbGen().equals(base.rgbGen()) && isOpaqueTexture(stage);
    }

    private static boolean isOpaqueTexture(Stage stage) {
        return stage.alphaTest() == AlphaTest.NONE
                && stage.paint() instanceof Paint.Frames frames
                && frames.swap() == null
                && frames.textures().stream().allMatch(Texture::isOpaque);
    }

    private static Stage projected(Stage stage, Vector3fc s, Vector3fc t) {
        return stage.withCoordinates(new TcGen.Projected(s, t), stage.tcMods());
    }

    /** An axis's triplanar weight at a vertex. The fourth power narrows the zones where two projections blend. */
    private static double triplanarWeight(BasisVertices basis, int corner, int axis) {
        double all = 1e-9;
        for (int each = 0; each < 3; each++) {
            all += fourthPower(basis.value(corner, Mesh.NORMAL + each));
        }
        return fourthPower(basis.value(corner, Mesh.NORMAL + axis)) / all;
    }

    private static double fourthPower(double value) {
        return value * value * value * value;
    }
}
