package org.quadkit.viewer.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.color.MipLayout;

class KernelsTest {
    private static final float[] WILD = {0, 1e-30f, -3e9f, 1e38f, Float.NaN, Float.NEGATIVE_INFINITY};

    private final Random random = new Random(7);

    @Test
    void everyPhaseMeetsEveryOtherInATile() {
        int[] phases = {Cells.TEXEL_PHASE, Cells.SHADE_PHASE, Cells.TINT_PHASE, Cells.BLEND_PHASE};
        for (int one : phases) {
            for (int other : phases) {
                assertThat(IntStream.range(0, 16)
                                .map(i -> Cells.ROWS[i / 4 * Cells.ROW_LENGTH + i % 4])
                                .map(cell -> 4 * ((cell >> one) & 3) + ((cell >> other) & 3))
                                .distinct())
                        .hasSize(one == other ? 4 : 16);
            }
        }
    }

    @Test
    void placesStayInRangeWhateverTheCoordinates() {
        var layout = new MipLayout(48, 20, 5, true);
        for (Kernels kernels : List.of(new ScalarKernels(), new VectorKernels())) {
            for (int round = 0; round < 300; round++) {
                Fragments pixels = new Fragments();
                kernels.addRun(pixels, 3, 1, 21, new float[] {wild(), wild(), wild(), wild(), wild(), wild()});
                int[] places = new int[Fragments.LENGTH];
                var footprint = new Footprint();
                footprint.sPerX = wild();
                footprint.levels.set(layout, true);

                kernels.levels(pixels, footprint, places);
                kernels.texels(
                        pixels,
                        pixels.p,
                        pixels.q,
                        linear(),
                        linear(),
                        new Sampling(layout, true, true),
                        places,
                        places);
                assertThat(Arrays.stream(places, 0, 21)).allMatch(place -> place >= 0 && place < 4 * layout.size());
                kernels.grid(pixels, pixels.p, pixels.q, linear(), linear(), Grid.ofLixels(5, 7), places);
                assertThat(Arrays.stream(places, 0, 21)).allMatch(place -> place >= 0 && place < 35);
            }
        }
    }

    private Linear linear() {
        var linear = new Linear();
        linear.span(wild(), wild(), wild());
        return linear;
    }

    private float wild() {
        return random.nextBoolean() ? WILD[random.nextInt(WILD.length)] : random.nextFloat(-5, 5);
    }
}
