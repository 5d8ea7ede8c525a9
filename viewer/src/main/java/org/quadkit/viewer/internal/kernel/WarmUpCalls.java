package org.quadkit.viewer.internal.kernel;

import com.google.common.collect.ImmutableMap;
import java.util.Map;
import org.quadkit.converters.internal.color.MipLayout;
import org.quadkit.converters.internal.scene.AlphaTest;
import org.quadkit.converters.internal.scene.Blend;

/** A call of each kernel on made-up pixels. */
final class WarmUpCalls {
    private WarmUpCalls() {}

    /** By the kernel's name. A kernel has no branch but its loop's, so one call shows the compiler all of it. */
    static Map<String, Runnable> of(Kernels kernels, int count) {
        var pixels = new Fragments();
        float[] start = {0.01f, 0, 0, 1e-6f, 1e-5f, 2e-5f};
        new ScalarKernels().addRun(pixels, 0, 0, count, start);
        var line = new Interpolant();
        line.span(0.5, 2, 3);
        var footprint = new TexelDerivatives();
        var sampling = new TextureAddressing(new MipLayout(64, 64, 7, true), true, true);
        var grid = SamplerState.of(sampling);
        var wall = new LightmappedSpan();
        wall.start[LightmappedSpan.W] = 1;
        wall.runs[2] = count / 2;
        wall.runs[LightmappedSpan.RUN + 2] = count - count / 2;
        wall.runEnd = 2 * LightmappedSpan.RUN;
        int[] pairs = new int[2 * Fragments.LENGTH];
        int[] levels = new int[Fragments.LENGTH];
        int[] ints = new int[Fragments.LENGTH];
        int[] more = new int[Fragments.LENGTH];
        float[] floats = new float[Fragments.LENGTH];
        BlendMasks weights = BlendMasks.of(Blend.Factor.SRC_ALPHA);
        PixelTest test = PixelTest.of(AlphaTest.NONE, false, false);
        return ImmutableMap.<String, Runnable>builder()
                .put("addRun", () -> {
                    pixels.count = 0;
                    kernels.addRun(pixels, 0, 0, count, start);
                })
                .put("nearWall", () -> kernels.nearWall(wall, pairs))
                .put("farWall", () -> kernels.farWall(wall, pairs))
                .put("wallDepth", () -> kernels.wallDepth(wall, 1, 255, ints))
                .put("levels", () -> kernels.levels(pixels, footprint, ints))
                .put("texels", () -> kernels.texels(pixels, pixels.p, pixels.q, line, line, sampling, levels, ints))
                .put("grid", () -> kernels.grid(pixels, pixels.p, pixels.q, line, line, grid, ints))
                .put("nudge", () -> kernels.nudge(pixels, pixels.p, 1, 1, floats))
                .put("product", () -> kernels.product(pixels, line, line, 255, ints))
                .put("pushChannel", () -> kernels.pushChannel(pixels, line, ints))
                .put("dome", () -> kernels.dome(pixels, line, line, line, floats, floats))
                .put("ripple", () -> kernels.ripple(pixels, line, line, 1, floats))
                .put("weigh", () -> kernels.weigh(count, more, more, more, weights, ints))
                .put("add", () -> kernels.add(count, levels, levels, levels, test, ints, more))
                .put("colorCells", () -> kernels.colorCells(more, 0, 0, 0, count, 2, ints))
                .buildOrThrow();
    }
}
