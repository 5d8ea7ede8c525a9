package org.quadkit.viewer.internal.shade;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.quadkit.viewer.internal.kernel.DitherMatrix;
import org.quadkit.viewer.internal.kernel.Fragments;
import org.quadkit.viewer.internal.kernel.LightmappedSpan;

/** The time for a pixel in the loops that read tables, along a wall of 3 pixels a texel and 10 a lixel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Fragments.CAPACITY)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class TableLookupsBenchmark {
    private final byte[] texels = new byte[4 * 64 * 64];
    private final byte[] light = new byte[64 * 64];
    private final byte[] map = new byte[4 * 256 * 256];
    private final int[] offsets = new int[2 * Fragments.LENGTH];
    private final Fragments pixels = new Fragments();
    private final byte[] over = new byte[Fragments.LENGTH];
    private final byte[] out = new byte[Fragments.LENGTH];

    @Setup
    public void fill() {
        var random = new Random(1);
        List.of(texels, map, over).forEach(random::nextBytes);
        Arrays.fill(light, (byte) 100);
        pixels.count = Fragments.CAPACITY;
        for (int i = 0; i < pixels.count; i++) {
            pixels.dither[i] = random.nextInt();
            offsets[i] = 4 * (i / 3 + 64 * random.nextInt(2)) + i % 4;
            offsets[LightmappedSpan.LIXELS + i] = ((i / 10) << DitherMatrix.LIGHT_BITS) | (pixels.dither[i] & 0x303);
        }
    }

    @Benchmark
    public void shadeLightmapped() {
        TableLookups.shadeLightmapped(pixels.count, texels, offsets, light, map, out);
    }

    @Benchmark
    public void fetch() {
        TableLookups.fetch(pixels.count, texels, offsets, out);
    }

    @Benchmark
    public void blend() {
        TableLookups.blend(pixels, over, map, out);
    }

    @Benchmark
    public void copyOpaque() {
        TableLookups.copyOpaque(pixels.count, 255, over, out);
    }
}
