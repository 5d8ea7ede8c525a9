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

/** A texture that takes the place of a material's first in some of the pixels. */
record Crossfade(Stage stage, Weight weight) {
    /** The share of the pixels, from 0 to 1, at each corner of a polygon. */
    interface Weight {
        double at(BasisVertices corners, int corner);

        default boolean isSeen(ShadeContext bench) {
            // A polygon can reach past its basis, but then only by a share of their differences.
            return at(bench.corners, 0) + at(bench.corners, 1) + at(bench.corners, 2) > 0.01;
        }

        /** Fills the bench's {@code weights}. */
        default void find(ShadeContext bench) {
            bench.first.span(at(bench.corners, 0), at(bench.corners, 1), at(bench.corners, 2));
            bench.second.span(PixelMixer.WHOLE, PixelMixer.WHOLE, PixelMixer.WHOLE);
            bench.kernels.product(bench.pixels, bench.first, bench.second, PixelMixer.WHOLE, bench.weights);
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
                    (corners, corner) -> 1 - facing(corners, corner, 0)));
            fades.add(new Crossfade(
                    projected(base, new Vector3f(scale, 0, 0), new Vector3f(0, -scale, 0)),
                    (corners, corner) -> facing(corners, corner, 2)));
        }
        if (stages.size() > 1
                && stages.get(1).alphaGen() instanceof AlphaGen.Vertex vertex
                && covers(stages.get(1), base)) {
            fades.add(new Crossfade(stages.remove(1), (corners, corner) -> corners.alpha(corner, vertex)));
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

    /** An axis's share of a corner's normal. Fourth powers keep the belts narrow where two projections mix. */
    private static double facing(BasisVertices corners, int corner, int axis) {
        double all = 1e-9;
        for (int each = 0; each < 3; each++) {
            all += fourthPower(corners.value(corner, Mesh.NORMAL + each));
        }
        return fourthPower(corners.value(corner, Mesh.NORMAL + axis)) / all;
    }

    private static double fourthPower(double value) {
        return value * value * value * value;
    }
}
