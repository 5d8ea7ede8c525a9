package org.quadkit.viewer.internal.kernel;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.quadkit.converters.internal.color.MipLayout;

class KernelsTest {
    private static final float[] WILD = {0, 1e-30f, -3e9f, 1e38f, Float.NaN, Float.NEGATIVE_INFINITY};

    private final Random random = new Random(7);

    @Test
    void everyPhaseMeetsEveryOtherInATile() {
        int[] phases = {
            DitherMatrix.TEXEL_PHASE, DitherMatrix.SHADE_PHASE, DitherMatrix.TINT_PHASE, DitherMatrix.BLEND_PHASE
        };
        for (int one : phases) {
            for (int other : phases) {
                assertThat(IntStream.range(0, 16)
                                .map(i -> DitherMatrix.ROWS[i / 4 * DitherMatrix.ROW_LENGTH + i % 4])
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
                var footprint = new TexelDerivatives();
                footprint.sPerX = wild();
                footprint.levels.set(layout, true);

                kernels.levels(pixels, footprint, places);
                kernels.texels(
                        pixels,
                        pixels.p,
                        pixels.q,
                        linear(),
                        linear(),
                        new TextureAddressing(layout, true, true),
                        places,
                        places);
                assertThat(Arrays.stream(places, 0, 21)).allMatch(place -> place >= 0 && place < 4 * layout.size());
                kernels.grid(pixels, pixels.p, pixels.q, linear(), linear(), SamplerState.ofLixels(5, 7), places);
                assertThat(Arrays.stream(places, 0, 21)).allMatch(place -> place >= 0 && place < 35);
            }
        }
    }

    private Interpolant linear() {
        var linear = new Interpolant();
        linear.span(wild(), wild(), wild());
        return linear;
    }

    private float wild() {
        return random.nextBoolean() ? WILD[random.nextInt(WILD.length)] : random.nextFloat(-5, 5);
    }

    @Test
    void aWallsPlacesStayInRangeWhateverTheCoordinates() {
        for (Kernels kernels : List.of(new ScalarKernels(), new VectorKernels())) {
            for (int round = 0; round < 300; round++) {
                LightmappedSpan wall = wall(this::wild);
                int[] places = new int[2 * Fragments.LENGTH];
                if (round % 2 == 0) {
                    kernels.nearWall(wall, places);
                } else {
                    kernels.farWall(wall, places);
                }
                assertThat(Arrays.stream(places, 0, 40))
                        .allMatch(place -> place >= 0 && place < 4 * wall.texture.size());
                assertThat(Arrays.stream(places, LightmappedSpan.LIXELS, LightmappedSpan.LIXELS + 40))
                        .allMatch(place -> place >>> DitherMatrix.LIGHT_BITS < 5 * 6);
                kernels.wallDepth(wall, wild(), 99, places);
                assertThat(Arrays.stream(places, 0, 40)).allMatch(step -> step >= 0 && step <= 99);
            }
        }
    }

    @Test
    void theWarmUpDrillsEveryKernel() {
        assertThat(WarmUpCalls.of(new ScalarKernels(), 9).keySet())
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(Kernels.class.getDeclaredMethods())
                        .map(Method::getName)
                        .toList());
    }

    private static LightmappedSpan wall(Supplier<Float> numbers) {
        var wall = new LightmappedSpan();
        for (int value = 0; value < LightmappedSpan.VALUES; value++) {
            wall.start[value] = numbers.get();
            wall.perColumn[value] = numbers.get();
            wall.perRow[value] = numbers.get();
        }
        System.arraycopy(new int[] {3, 9, 21, 4, 2, 19}, 0, wall.runs, 0, 2 * LightmappedSpan.RUN);
        wall.runEnd = 2 * LightmappedSpan.RUN;
        wall.texture = new MipLayout(64, 16, 5, true);
        wall.levels.set(wall.texture, true);
        wall.lixelWidth = 5;
        wall.lixelHeight = 6;
        return wall;
    }
}
