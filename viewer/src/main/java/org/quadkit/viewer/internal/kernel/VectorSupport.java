package org.quadkit.viewer.internal.kernel;

import com.sun.management.HotSpotDiagnosticMXBean;
import java.lang.management.ManagementFactory;
import jdk.incubator.vector.IntVector;

/** Whether this JVM turns the vector kernels into instructions. Where it does not, they are many times slower. */
final class VectorSupport {
    private VectorSupport() {}

    static boolean isCompiled() {
        return switch (System.getProperty("os.arch", "")) {
            case "aarch64" -> true;
            // Shifts by a different count in each lane came with AVX2.
            case "amd64", "x86_64" -> IntVector.SPECIES_PREFERRED.length() > 4 || avxLevel() >= 2;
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
