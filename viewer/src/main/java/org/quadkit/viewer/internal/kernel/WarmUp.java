package org.quadkit.viewer.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;

/** Calls each vector kernel until the JIT has compiled it, which is detected by a drop in its heap allocation. */
final class WarmUp {
    private static final Duration TIMEOUT = Duration.ofSeconds(40);
    private static final int CALLS = 250;

    /**
     * HotSpot compiles a method after 5,000 calls, or later if it is busy. After this many rounds the warm-up sleeps
     * between rounds, to leave the core to the compiler.
     */
    private static final int EAGER_ROUNDS = 28;

    private WarmUp() {}

    static Optional<Kernels> vectorKernels() {
        if (!hasInstructions()) {
            return Optional.empty();
        }
        Kernels kernels = new VectorKernels();
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        Map<Runnable, Long> waiting = new LinkedHashMap<>();
        WarmUpCalls.of(kernels, 2 * VectorKernels.lanes() + 1)
                .values()
                .forEach(kernelCall -> waiting.put(kernelCall, allocation(kernelCall, threads)));
        long start = System.nanoTime();
        for (int round = 0; !waiting.isEmpty() && System.nanoTime() - start < TIMEOUT.toNanos(); round++) {
            // Accept a drop to an eighth: without the launcher's options, Java 17 may still box one vector of a long
            // kernel.
            waiting.entrySet()
                    .removeIf(kernelCall -> 8 * allocation(kernelCall.getKey(), threads) < kernelCall.getValue());
            if (round >= EAGER_ROUNDS) {
                LockSupport.parkNanos(10_000_000);
            }
        }
        return waiting.isEmpty() ? Optional.of(kernels) : Optional.empty();
    }

    private static long allocation(Runnable kernelCall, ThreadMXBean threads) {
        long before = threads.getCurrentThreadAllocatedBytes();
        for (int call = 0; call < CALLS; call++) {
            kernelCall.run();
        }
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    private static boolean hasInstructions() {
        return VectorKernels.lanes() >= 4
                && switch (System.getProperty("os.arch", "")) {
                    case "aarch64" -> true;
                    // Shifts by a different count in each lane came with AVX2.
                    case "amd64", "x86_64" -> avxLevel() >= 2;
                    default -> false;
                };
    }

    private static int avxLevel() {
        try {
            var jvm = ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class);
            return jvm == null ? 0 : Integer.parseInt(jvm.getVMOption("UseAVX").getValue());
        } catch (IllegalArgumentException notHotSpot) {
            return 0;
        }
    }
}
