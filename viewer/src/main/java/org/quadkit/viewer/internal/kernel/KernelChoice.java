package org.quadkit.viewer.internal.kernel;

import com.google.common.base.Suppliers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Gives out the scalar kernels until the JVM has turned the vector ones into instructions. Before that those are many
 * times slower, and on a processor that lacks the instructions they stay so. The pixels are the same either way.
 */
public final class KernelChoice {
    /** Those that run anywhere, and at once. */
    public static final Kernels SCALAR = new ScalarKernels();

    /** A few small pictures are done before the warm-up could pay for itself. */
    private static final long PIXELS_BEFORE_WARM_UP = 3_000_000;

    private static final AtomicLong pixelsDrawn = new AtomicLong();
    private static final Supplier<CompletableFuture<Kernels>> BEST = Suppliers.memoize(KernelChoice::warmUp);

    private KernelChoice() {}

    /** The kernels for a frame of so many pixels. */
    public static Kernels forFrame(boolean scalar, int pixels) {
        return scalar || pixelsDrawn.addAndGet(pixels) < PIXELS_BEFORE_WARM_UP
                ? SCALAR
                : BEST.get().getNow(SCALAR);
    }

    /** Starts the warm-up now, for many frames are to come. */
    public static void expectManyFrames() {
        pixelsDrawn.addAndGet(PIXELS_BEFORE_WARM_UP);
        var unused = BEST.get();
    }

    /** Waits until the choice is made, and returns whether it fell on vectors. */
    public static boolean settle() {
        expectManyFrames();
        return !(BEST.get().join() instanceof ScalarKernels);
    }

    private static CompletableFuture<Kernels> warmUp() {
        if (!VectorModule.isWanted()
                || ModuleLayer.boot().findModule("jdk.management").isEmpty()) {
            return CompletableFuture.completedFuture(SCALAR);
        }
        Supplier<Kernels> best =
                () -> VectorModule.load() ? WarmUp.vectorKernels().orElse(SCALAR) : SCALAR;
        return CompletableFuture.supplyAsync(best, task -> {
            var thread = new Thread(task, "quadkit-warm-up");
            thread.setDaemon(true);
            thread.start();
        });
    }
}
