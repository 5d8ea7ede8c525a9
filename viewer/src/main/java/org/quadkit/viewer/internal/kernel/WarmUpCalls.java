package org.quadkit.viewer.internal.kernel;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.quadkit.converters.internal.color.CellSpacing;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;

/** A call of each kernel on synthetic fragments, for JIT warm-up and benchmarks. */
final class WarmUpCalls {
    private WarmUpCalls() {}

    /** The calls, by kernel name. A kernel has no branch but its loop's, so one call gives the JIT a full profile. */
    static Map<String, Runnable> of(Kernels kernels, int count) {
        var pixels = new Fragments();
        float[] start = {0.01f, 0, 0, 1e-6f, 1e-5f, 2e-5f};
        new ScalarKernels().addRun(pixels, 0, 0, count, start);
        var interpolant = new Interpolant();
        interpolant.setFromVertices(0.5, 2, 3);
        Interpolant[] channels = {interpolant, interpolant, interpolant, interpolant};
        var derivatives = new TexelDerivatives();
        var addressing = new TextureAddressing(new MipLayout(64, 64, 7, true), true, true);
        var sampler = SamplerState.of(addressing);
        var span = new LightmappedSpan();
        span.start[LightmappedSpan.W] = 1;
        span.runs[2] = count / 2;
        span.runs[LightmappedSpan.RUN + 2] = count - count / 2;
        span.runEnd = 2 * LightmappedSpan.RUN;
        int[] pairs = new int[2 * Fragments.LENGTH];
        int[] levels = new int[Fragments.LENGTH];
        int[] ints = new int[Fragments.LENGTH];
        int[] more = new int[Fragments.LENGTH];
        float[] floats = new float[Fragments.LENGTH];
        BlendMasks masks = BlendMasks.of(Blend.Factor.SRC_ALPHA);
        PixelTest test = PixelTest.of(AlphaTest.NONE, false, false);
        return ImmutableMap.<String, Runnable>builder()
                .put("addRun", () -> {
                    pixels.count = 0;
                    kernels.addRun(pixels, 0, 0, count, start);
                })
                .put("lightmappedMagnified", () -> kernels.lightmappedMagnified(span, pairs))
                .put("lightmappedMipmapped", () -> kernels.lightmappedMipmapped(span, pairs))
                .put("lightmappedDepth", () -> kernels.lightmappedDepth(span, 1, 255, ints))
                .put("cachedOffsets", () -> kernels.cachedOffsets(span, 0, 2, ints))
                .put("light", () -> kernels.light(count, more, levels, 2, ints, 0))
                .put("lerp", () -> kernels.lerp(count, more, levels, 1, ints))
                .put("storeFogged", () -> kernels.storeFogged(span, more, 1, 0, ints, 0, 1))
                .put("interpolateColors", () -> kernels.interpolateColors(pixels, channels, ints))
                .put("multiply", () -> kernels.multiply(count, more, ints))
                .put("add", () -> kernels.add(count, more, ints))
                .put("blendByAlpha", () -> kernels.blendByAlpha(count, more, ints))
                .put("mipLevels", () -> kernels.mipLevels(pixels, derivatives, ints))
                .put(
                        "texelOffsets",
                        () -> kernels.texelOffsets(
                                pixels, pixels.p, pixels.q, interpolant, interpolant, addressing, levels, ints))
                .put(
                        "baseLevelOffsets",
                        () -> kernels.baseLevelOffsets(
                                pixels, pixels.p, pixels.q, interpolant, interpolant, sampler, ints))
                .put("offsetTap", () -> kernels.offsetTap(pixels, pixels.p, 1, 1, floats))
                .put("product", () -> kernels.product(pixels, interpolant, interpolant, 255, ints))
                .put("dome", () -> kernels.dome(pixels, interpolant, interpolant, interpolant, floats, floats))
                .put("ripple", () -> kernels.ripple(pixels, interpolant, interpolant, 1, floats))
                .put("applyBlendFactor", () -> kernels.applyBlendFactor(count, more, more, more, masks, ints))
                .put("blendAdd", () -> kernels.blendAdd(count, levels, levels, levels, test, ints, more))
                .put(
                        "inversePaletteCells",
                        () -> kernels.inversePaletteCells(more, 0, 0, 0, count, 2, CellSpacing.FINE_IN_DARK, ints))
                .buildOrThrow();
    }
}
