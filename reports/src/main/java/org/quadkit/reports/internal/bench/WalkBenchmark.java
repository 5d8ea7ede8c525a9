package org.quadkit.reports.internal.bench;

import com.google.common.math.Quantiles;
import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.Arrays;
import java.util.function.LongSupplier;
import org.joml.Vector3d;
import org.quadkit.converters.internal.access.SceneAccess;
import org.quadkit.converters.internal.scene.StateOverride;
import org.quadkit.reports.internal.views.ViewBatch;
import org.quadkit.viewer.Camera;
import org.quadkit.viewer.internal.access.RendererAccess;
import org.quadkit.viewer.internal.walk.MoveInput;
import org.quadkit.viewer.internal.walk.Walker;
import org.quadkit.viewer.internal.walk.WorldRun;

/** Times frames along a walk that keeps turning, where each frame meets what the last did not. */
public final class WalkBenchmark {
    public static final int FRAMES_PER_SECOND = 60;
    private static final double DEGREES_PER_SECOND = 60;

    /** On each side of a frame. */
    private static final int NEIGHBOURS = 10;

    /**
     * What a walk cost.
     *
     * @param millis the median frame
     * @param spike the 99th percentile of a frame's time over the median of its neighbours
     * @param bytes the median of what all threads allocate in a frame
     */
    public record Result(double millis, double spike, long bytes) {}

    private WalkBenchmark() {}

    /** Walks for {@code frames} frames of the scene's clock, however long they take. */
    public static Result measure(ViewBatch.PreparedView prepared, int frames) {
        return walk(prepared, frames, DEGREES_PER_SECOND);
    }

    /** Warms up the JIT. It turns the other way, so that the timed walk still meets surfaces that are not cached. */
    public static void warmUp(ViewBatch.PreparedView prepared, int frames) {
        walk(prepared, frames, -DEGREES_PER_SECOND);
    }

    private static Result walk(ViewBatch.PreparedView prepared, int frames, double degreesPerSecond) {
        Camera start = prepared.camera();
        var eye = new Vector3d(start.x(), start.y(), start.z());
        var walker = new Walker(
                new WorldRun(
                        SceneAccess.world(prepared.scene()), prepared.view().seconds(), StateOverride.NONE),
                eye);
        LongSupplier allocated = allocationCounter();
        double[] millis = new double[frames];
        long[] bytes = new long[frames];
        for (int frame = 0; frame < frames; frame++) {
            double seconds = (double) frame / FRAMES_PER_SECOND;
            double yaw = start.yaw() + degreesPerSecond * seconds;
            walker.advance(
                    new MoveInput(walker.isFlying() ? 0 : 1, 0, 0, false, 0, yaw),
                    Duration.ofSeconds(1).dividedBy(FRAMES_PER_SECOND));
            eye.set(walker.eye());
            var camera = new Camera(eye.x, eye.y, eye.z, start.pitch(), yaw, start.fov());
            long bytesBefore = allocated.getAsLong();
            long before = System.nanoTime();
            RendererAccess.render(
                    prepared.renderer(),
                    camera,
                    walker.run().state(),
                    walker.run().seconds(),
                    prepared.frame());
            millis[frame] = (System.nanoTime() - before) / 1e6;
            bytes[frame] = allocated.getAsLong() - bytesBefore;
        }
        return new Result(Quantiles.median().compute(millis), spike(millis), (long)
                Quantiles.median().compute(bytes));
    }

    public static double spike(double[] millis) {
        double[] ratios = new double[millis.length];
        Arrays.setAll(
                ratios,
                frame -> millis[frame]
                        / Quantiles.median()
                                .compute(Arrays.copyOfRange(
                                        millis,
                                        Math.max(0, frame - NEIGHBOURS),
                                        Math.min(millis.length, frame + NEIGHBOURS + 1))));
        return Quantiles.percentiles().index(99).compute(ratios);
    }

    private static LongSupplier allocationCounter() {
        ThreadMXBean threads = ManagementFactory.getPlatformMXBean(ThreadMXBean.class);
        long[] ids = threads.getAllThreadIds();
        // A thread that has ended counts as -1.
        return () -> Arrays.stream(threads.getThreadAllocatedBytes(ids))
                .map(bytes -> Math.max(0, bytes))
                .sum();
    }
}
