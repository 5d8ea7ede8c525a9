package org.quadkit.viewer.internal.kernel;

import com.google.common.base.Suppliers;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;

/**
 * Selects the scalar kernels until the JIT has compiled the vector ones to SIMD instructions. Until then those are many
 * times slower, and on a processor that lacks the instructions they stay so. Both give identical pixels.
 */
public final class KernelChoice {
    /** The kernels that run on any processor and need no warm-up. */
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

    /** Starts the warm-up now, for a caller that will draw many frames. */
    public static void expectManyFrames() {
        pixelsDrawn.addAndGet(PIXELS_BEFORE_WARM_UP);
        var unused = BEST.get();
    }

    /** Waits for the warm-up to end, and returns whether the vector kernels were chosen. */
    public static boolean awaitWarmUp() {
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
