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
    private static final float[] EXTREMES = {0, 1e-30f, -3e9f, 1e38f, Float.NaN, Float.NEGATIVE_INFINITY};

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
                                .map(dither -> 4 * ((dither >> one) & 3) + ((dither >> other) & 3))
                                .distinct())
                        .hasSize(one == other ? 4 : 16);
            }
        }
    }

    @Test
    void offsetsStayInRangeWhateverTheCoordinates() {
        var layout = new MipLayout(48, 20, 5, true);
        for (Kernels kernels : List.of(new ScalarKernels(), new VectorKernels())) {
            for (int round = 0; round < 300; round++) {
                Fragments pixels = new Fragments();
                kernels.addRun(pixels, 3, 1, 21, new float[] {
                    anyFloat(), anyFloat(), anyFloat(), anyFloat(), anyFloat(), anyFloat()
                });
                int[] offsets = new int[Fragments.LENGTH];
                var derivatives = new TexelDerivatives();
                derivatives.sPerX = anyFloat();
                derivatives.levels.set(layout, true);

                kernels.mipLevels(pixels, derivatives, offsets);
                kernels.texelOffsets(
                        pixels,
                        pixels.p,
                        pixels.q,
                        interpolant(),
                        interpolant(),
                        new TextureAddressing(layout, true, true),
                        offsets,
                        offsets);
                assertThat(Arrays.stream(offsets, 0, 21)).allMatch(offset -> offset >= 0 && offset < 4 * layout.size());
                kernels.baseLevelOffsets(
                        pixels, pixels.p, pixels.q, interpolant(), interpolant(), SamplerState.ofLixels(5, 7), offsets);
                assertThat(Arrays.stream(offsets, 0, 21)).allMatch(offset -> offset >= 0 && offset < 35);
            }
        }
    }

    private Interpolant interpolant() {
        var interpolant = new Interpolant();
        interpolant.setFromVertices(anyFloat(), anyFloat(), anyFloat());
        return interpolant;
    }

    private float anyFloat() {
        return random.nextBoolean() ? EXTREMES[random.nextInt(EXTREMES.length)] : random.nextFloat(-5, 5);
    }

    @Test
    void fastPathOffsetsStayInRangeWhateverTheCoordinates() {
        for (Kernels kernels : List.of(new ScalarKernels(), new VectorKernels())) {
            for (int round = 0; round < 300; round++) {
                LightmappedSpan span = span(this::anyFloat);
                int[] offsets = new int[2 * Fragments.LENGTH];
                if (round % 2 == 0) {
                    kernels.lightmappedMagnified(span, offsets);
                } else {
                    kernels.lightmappedMipmapped(span, offsets);
                }
                assertThat(Arrays.stream(offsets, 0, 40))
                        .allMatch(offset -> offset >= 0 && offset < 4 * span.texture.size());
                assertThat(Arrays.stream(offsets, LightmappedSpan.LIXELS, LightmappedSpan.LIXELS + 40))
                        .allMatch(offset -> offset >>> DitherMatrix.LIGHT_BITS < 5 * 6);
                kernels.cachedOffsets(span, 7, 0, offsets);
                assertThat(Arrays.stream(offsets, 0, 40)).allMatch(offset -> offset >= 7 && offset < 7 + 5 * 6);
                kernels.lightmappedDepth(span, anyFloat(), 99, offsets);
                assertThat(Arrays.stream(offsets, 0, 40)).allMatch(step -> step >= 0 && step <= 99);
            }
        }
    }

    @Test
    void theWarmUpCallsEveryKernel() {
        assertThat(WarmUpCalls.of(new ScalarKernels(), 9).keySet())
                .containsExactlyInAnyOrderElementsOf(Arrays.stream(Kernels.class.getMethods())
                        .map(Method::getName)
                        .toList());
    }

    private static LightmappedSpan span(Supplier<Float> numbers) {
        var span = new LightmappedSpan();
        for (int value = 0; value < LightmappedSpan.VALUES; value++) {
            span.start[value] = numbers.get();
            span.perColumn[value] = numbers.get();
            span.perRow[value] = numbers.get();
        }
        System.arraycopy(new int[] {3, 9, 21, 4, 2, 19}, 0, span.runs, 0, 2 * LightmappedSpan.RUN);
        span.runEnd = 2 * LightmappedSpan.RUN;
        span.texture = new MipLayout(64, 16, 5, true);
        span.levels.set(span.texture, true);
        span.lixelWidth = 5;
        span.lixelHeight = 6;
        return span;
    }
}
