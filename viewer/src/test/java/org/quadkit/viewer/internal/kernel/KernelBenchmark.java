package org.quadkit.viewer.internal.kernel;

import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The time for a pixel in each kernel. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(Fragments.CAPACITY)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 3, time = 1)
public class KernelBenchmark {
    @Param({
        "lightmappedMagnified",
        "lightmappedMipmapped",
        "lightmappedDepth",
        "addRun",
        "mipLevels",
        "texelOffsets",
        "baseLevelOffsets",
        "offsetTap",
        "product",
        "pushChannel",
        "dome",
        "ripple",
        "applyBlendFactor",
        "blendAdd",
        "inversePaletteCells"
    })
    public String kernel;

    @Param({"false", "true"})
    public boolean scalar;

    private Runnable kernelCall;

    @Setup
    public void choose() {
        kernelCall = WarmUpCalls.of(scalar ? new ScalarKernels() : new VectorKernels(), Fragments.CAPACITY)
                .get(kernel);
    }

    @Benchmark
    public void pixel() {
        kernelCall.run();
    }
}
